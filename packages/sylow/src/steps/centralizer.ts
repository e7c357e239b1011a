// The step for groups that orbits and blocks do not break up, after Butler and Cannon, "Computing Sylow subgroups of
// permutation groups using homomorphic images of centralizers". It uses backtrack search, so it has no polynomial bound.
import { fieldPower, finiteField } from "@permgroup/finite-field";
import {
  type Context,
  commutator,
  elementOrder,
  type Group,
  internalError,
  inverse,
  multiply,
  type Permutation,
  power,
  primeFactors,
  productReplacement,
  trustedGroup,
  valuation,
} from "@permgroup/perm-core";
import { centralizerOfNormalized, elements, order, randomElements, trustedSubgroup } from "@permgroup/schreier-sims";
import { centralizer, conjugatingElement } from "@permgroup/subgroup-search";
import { powerOfOrder } from "../primes.ts";
import { absorb, emptyChain, saturate } from "../sampled-chain.ts";
import { conjugateAll, type Step, type Task } from "../step.ts";

const GUESSES = 24;
const PATIENCE = 8;

/** An element z of order p with its centralizer, or with a likely guess at that. */
interface Centralized {
  readonly element: Permutation;
  readonly group: Group;
  readonly order: bigint;
}

function fixedPoints(g: Permutation): number {
  let count = 0;
  for (let point = 0; point < g.length; point++) if (g[point] === point) count++;
  return count;
}

function exactCentralizer(group: Group, element: Permutation, context: Context): Centralized {
  const found = centralizer(group, element, context);
  return { element, group: found, order: order(found, context) };
}

/** Bray, "An improved method for generating the centralizer of an involution". */
function brayCentralizer(degree: number, z: Permutation, next: () => Permutation, context: Context): Centralized {
  const chain = emptyChain(degree);
  const found = [z];
  absorb(chain, z.slice() as Permutation);
  for (let idle = 0; idle < PATIENCE; ) {
    const g = next();
    const rotation = commutator(z, g);
    const size = elementOrder(rotation);
    const half = power(rotation, size / 2n);
    const h = size % 2n === 0n ? half : multiply(g, half);
    if (!absorb(chain, h.slice() as Permutation)) {
      idle++;
      continue;
    }
    found.push(h);
    saturate(chain, productReplacement(trustedGroup(degree, found), context), 3);
    idle = 0;
  }
  return { element: z, group: trustedGroup(degree, found), order: chain.order };
}

/**
 * Grows a p-subgroup to a Sylow subgroup. While S is not one, it is normal in a larger p-group, so some element of its
 * centre has a centralizer with a larger Sylow subgroup. Returns the last such element, which is central in the result.
 */
function climb(
  group: Group,
  start: readonly Permutation[],
  task: Task,
): { top?: Centralized; sylow: readonly Permutation[] } {
  const {
    context,
    primes: [p],
  } = task;
  const target = valuation(order(group, context), p);
  for (let sylow = start; ; ) {
    const current = trustedSubgroup(group, sylow);
    const reached = valuation(order(current, context), p);
    if (reached === target) return { sylow };
    const next = randomElements(reached === 0 ? group : centralizerOfNormalized(current, current, context), context);
    for (let tried = new Set<string>(); ; ) {
      const z = powerOfOrder(next(), p);
      if (!z || tried.has(z.join())) continue;
      tried.add(z.join());
      const top = exactCentralizer(group, z, context);
      if (valuation(top.order, p) === reached) continue;
      const step = task.solve(top.group, task);
      sylow = task.exact ? conjugateAll(step.generators, inverse(step.place(sylow))) : step.generators;
      if (valuation(top.order, p) === target) return { top, sylow };
      break;
    }
  }
}

/** An element of order p in the centre of a Sylow subgroup. Random ones are tried first, one for each cycle type. */
function centralElement(group: Group, size: bigint, task: Task): Centralized {
  const {
    context,
    primes: [p],
  } = task;
  const next = productReplacement(group, context);
  const orbitLength = p ** valuation(BigInt(group.degree), p);
  const seen = new Set<number>();
  let last: Permutation | undefined;
  for (let guess = 0; guess < GUESSES || !last; guess++) {
    const z = powerOfOrder(next(), p);
    if (!z) continue;
    last = z;
    // The fixed points of a central element are a union of orbits of the Sylow subgroup.
    const fixed = fixedPoints(z);
    if (fixed % orbitLength !== 0 || seen.has(fixed)) continue;
    seen.add(fixed);
    const found =
      p === 2 && !task.exact ? brayCentralizer(group.degree, z, next, context) : exactCentralizer(group, z, context);
    if (valuation(found.order, p) >= valuation(size, p)) return found;
  }
  return climb(group, [last], task).top ?? exactCentralizer(group, last, context);
}

/**
 * How many of the candidates are conjugate to z. The exponents k with z^k conjugate to z form a group, which is found
 * first; one test then answers for all such powers of a candidate.
 */
function countConjugates(
  z: Permutation,
  candidates: readonly Permutation[],
  p: number,
  test: (g: Permutation) => unknown,
): number {
  const field = finiteField(p);
  const exponentOfOrder = (size: number): number => fieldPower(field, field.primitiveElement, (p - 1) / size);
  let size = 1;
  for (const prime of primeFactors(p - 1)) if (test(power(z, exponentOfOrder(size * prime)))) size *= prime;
  const seen = new Set<string>();
  let count = 0;
  for (let g of candidates) {
    if (seen.has(g.join())) continue;
    if (test(g)) count += size;
    for (let i = 0; i < size; i++, g = power(g, exponentOfOrder(size))) seen.add(g.join());
  }
  return count;
}

function sampledOrder(group: Group, context: Context): bigint {
  const chain = emptyChain(group.degree);
  saturate(chain, productReplacement(group, context), PATIENCE);
  return chain.order;
}

/** From a transitive group whose centre has order prime to p, to the centralizer of an element of order p. */
export function centralizerStep(group: Group, known: bigint | undefined, task: Task): Step {
  const { context } = task;
  const size = known ?? sampledOrder(group, context);
  const { element, group: subgroup, order: subgroupOrder } = centralElement(group, size, task);

  const [p] = task.primes;
  const toElement = (g: Permutation): Permutation | undefined =>
    fixedPoints(g) === fixedPoints(element) ? conjugatingElement(group, g, element, context) : undefined;

  /** The elements of order p in the centre of a Sylow subgroup. The conjugates of z among them are the fixed cosets. */
  function candidates(generators: readonly Permutation[]): Permutation[] {
    const sylow = trustedSubgroup(group, generators);
    const center = elements(centralizerOfNormalized(sylow, sylow, context), context);
    return [...center].filter((g: Permutation): boolean => elementOrder(g) === BigInt(p));
  }
  return {
    generators: subgroup.generators,
    index: task.exact || task.primes[0] !== 2 ? size / subgroupOrder : 0n,
    place(generators: readonly Permutation[]): Permutation {
      const left = candidates(climb(group, generators, task).sylow);
      while (left.length > 0) {
        const h = toElement(left.splice(context.random(left.length), 1)[0]);
        if (h) return h;
      }
      throw internalError("two Sylow subgroups have centres that are not conjugate");
    },
    fixedCosets: (sylow: readonly Permutation[]): bigint =>
      BigInt(countConjugates(element, candidates(sylow), p, toElement)),
  };
}
