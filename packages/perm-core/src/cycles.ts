import { lcm } from "./arithmetic.ts";
import { inputError } from "./errors.ts";
import { checkPoint, identity, type Permutation, trustedPermutation } from "./permutation.ts";

/** All the cycles, fixed points too, one after another. Cycle i ends before `ends[i]`. */
interface CycleList {
  readonly points: Int32Array;
  readonly ends: Int32Array;
}

function writeCycles(g: Permutation, seen: Uint8Array, points: Int32Array, ends: Int32Array): number {
  let count = 0;
  for (let start = 0, listed = 0; start < g.length; start++) {
    if (seen[start] !== 0) continue;
    for (let point = start; seen[point] === 0; point = g[point]) {
      seen[point] = 1;
      points[listed++] = point;
    }
    ends[count++] = listed;
  }
  return count;
}

function listCycles(g: Permutation): CycleList {
  const points = new Int32Array(g.length);
  const ends = new Int32Array(g.length);
  return { points, ends: ends.slice(0, writeCycles(g, new Uint8Array(g.length), points, ends)) };
}

/** The cycles of length above 1, each starting at its least point. */
export function cycles(g: Permutation): number[][] {
  const { points, ends } = listCycles(g);
  const found: number[][] = [];
  for (let i = 0, from = 0; i < ends.length; from = ends[i++]) {
    if (ends[i] - from > 1) found.push(Array.from(points.subarray(from, ends[i])));
  }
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
  const { ends } = listCycles(g);
  for (let i = 0, from = 0; i < ends.length; from = ends[i++])
    counts.set(ends[i] - from, (counts.get(ends[i] - from) ?? 0) + 1);
  return counts;
}

export function elementOrder(g: Permutation): bigint {
  let order = 1n;
  for (const length of cycleType(g).keys()) order = lcm(order, BigInt(length));
  return order;
}

/** 0 for an even permutation, 1 for an odd one. */
export function parity(g: Permutation): 0 | 1 {
  return (g.length - listCycles(g).ends.length) % 2 === 0 ? 0 : 1;
}

/** Maps each of `points[from..to)` to the one `shift` places on, in a circle. */
function turnCycle(points: Int32Array, from: number, to: number, shift: number, images: Int32Array): void {
  for (let i = from, j = from + shift; i < to; i++) {
    images[points[i]] = points[j];
    if (++j === to) j = from;
  }
}

/** Any integer power, negative too. Cost: the degree, whatever the exponent. */
export function power(g: Permutation, exponent: number | bigint): Permutation {
  if (typeof exponent !== "bigint" && !Number.isSafeInteger(exponent)) {
    throw inputError("bad-exponent", `the exponent must be an integer, not ${String(exponent)}`);
  }
  const images = new Int32Array(g.length);
  const small = Number(exponent);
  const exact = Number.isSafeInteger(small);
  const { points, ends } = listCycles(g);
  for (let i = 0, from = 0; i < ends.length; from = ends[i++]) {
    const length = ends[i] - from;
    const shift = exact ? small % length : Number(BigInt(exponent) % BigInt(length));
    turnCycle(points, from, ends[i], (shift + length) % length, images);
  }
  return trustedPermutation(images);
}
