// Kantor, "Notes on polynomial-time group theory", 4.4. The paper gives an outline only; descent.ts has the method.
import {
  contextOf,
  type Group,
  type GroupLike,
  type Options,
  type Permutation,
  productReplacement,
  toGroup,
} from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { conjugator, piSubgroup, type SylowOptions } from "./hall.ts";
import { checkPrime, powerOfOrder } from "./primes.ts";
import { hallGenerators, hallStep } from "./solve.ts";

const RANDOM_TRIES = 32;

/** An element of order p; undefined if p does not divide the group's order. */
export function elementOfPrimeOrder(input: GroupLike, p: number, options?: Options): Permutation | undefined {
  checkPrime(p);
  const context = contextOf(options);
  const group = toGroup(input);
  if (p > group.degree) return undefined;
  const next = productReplacement(group, context);
  for (let i = 0; i < RANDOM_TRIES; i++) {
    const found = powerOfOrder(next(), p);
    if (found) return found;
  }
  if (order(group, context) % BigInt(p) !== 0n) return undefined;
  return powerOfOrder(hallGenerators(group, [p], context)[0], p);
}

/** A Sylow p-subgroup, which is trivial if p does not divide the order. Polynomial time if the group is solvable. */
export function sylowSubgroup(group: GroupLike, p: number, options: SylowOptions = {}): Group {
  checkPrime(p);
  return piSubgroup(group, [p], options);
}

/** An element g of the group with from^g = to, for two Sylow subgroups of one prime. */
export function sylowConjugator(group: GroupLike, from: GroupLike, to: GroupLike, options?: Options): Permutation {
  return conjugator(group, from, to, "Sylow", contextOf(options));
}

/** The number of Sylow p-subgroups. It needs no normalizer. */
export function sylowCount(input: GroupLike, p: number, options?: Options): bigint {
  checkPrime(p);
  const context = contextOf(options);
  const group = toGroup(input);
  if (order(group, context) % BigInt(p) !== 0n) return 1n;
  const { index, generators, fixedCosets } = hallStep(group, [p], context);
  return index / fixedCosets(generators);
}
