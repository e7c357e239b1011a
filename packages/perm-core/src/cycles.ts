import { lcm } from "./arithmetic.ts";
import { inputError } from "./errors.ts";
import { checkPoint, identity, type Permutation, trustedPermutation } from "./permutation.ts";

/** Calls `visit` on each cycle, fixed points too. The cycle is the first `length` entries of a reused buffer. */
function forEachCycle(g: Permutation, visit: (buffer: Int32Array, length: number) => void): void {
  const seen = new Uint8Array(g.length);
  const buffer = new Int32Array(g.length);
  for (let start = 0; start < g.length; start++) {
    let length = 0;
    for (let point = start; !seen[point]; point = g[point]) {
      seen[point] = 1;
      buffer[length++] = point;
    }
    if (length > 0) visit(buffer, length);
  }
}

/** The cycles of length above 1, each starting at its least point. */
export function cycles(g: Permutation): number[][] {
  const found: number[][] = [];
  forEachCycle(g, (buffer: Int32Array, length: number): void => {
    if (length > 1) found.push(Array.from(buffer.subarray(0, length)));
  });
  return found;
}

/** The permutation with the given disjoint cycles. */
export function fromCycles(degree: number, disjointCycles: readonly (readonly number[])[]): Permutation {
  const images: Int32Array = identity(degree);
  const seen = new Uint8Array(degree);
  for (const cycle of disjointCycles) {
    for (let i = 0; i < cycle.length; i++) {
      checkPoint(cycle[i], degree);
      if (seen[cycle[i]]) throw inputError("repeated-point", `point ${cycle[i]} appears twice in the cycles`);
      seen[cycle[i]] = 1;
      images[cycle[i]] = cycle[(i + 1) % cycle.length];
    }
  }
  return trustedPermutation(images);
}

/** For each cycle length, 1 included, the number of such cycles. */
export function cycleType(g: Permutation): Map<number, number> {
  const counts = new Map<number, number>();
  forEachCycle(g, (_: Int32Array, length: number): void => {
    counts.set(length, (counts.get(length) ?? 0) + 1);
  });
  return counts;
}

export function elementOrder(g: Permutation): bigint {
  let order = 1n;
  for (const length of cycleType(g).keys()) order = lcm(order, BigInt(length));
  return order;
}

/** 0 for an even permutation, 1 for an odd one. */
export function parity(g: Permutation): 0 | 1 {
  let transpositions = 0;
  forEachCycle(g, (_: Int32Array, length: number): void => {
    transpositions += length - 1;
  });
  return transpositions % 2 === 0 ? 0 : 1;
}

/** Any integer power, negative too. Cost: the degree, whatever the exponent. */
export function power(g: Permutation, exponent: number | bigint): Permutation {
  if (typeof exponent !== "bigint" && !Number.isSafeInteger(exponent)) {
    throw inputError("bad-exponent", `the exponent must be an integer, not ${String(exponent)}`);
  }
  const images = new Int32Array(g.length);
  const small = Number(exponent);
  const exact = Number.isSafeInteger(small);
  forEachCycle(g, (buffer: Int32Array, length: number): void => {
    const shift = exact ? small % length : Number(BigInt(exponent) % BigInt(length));
    for (let i = 0, j = (shift + length) % length; i < length; i++) {
      images[buffer[i]] = buffer[j];
      if (++j === length) j = 0;
    }
  });
  return trustedPermutation(images);
}
