import {
  commonDegree,
  contextOf,
  type Group,
  type GroupLike,
  inputError,
  isPrime,
  type Options,
  type Permutation,
  primePower,
  toGroup,
} from "@permgroup/perm-core";
import { orderOfLevels } from "./chain.ts";
import { factsOf } from "./facts.ts";
import { checkSubgroup, hasElement } from "./membership.ts";
import { giantOf, order } from "./order.ts";
import { findTranslations } from "./proof/regular-subgroup.ts";
import { extendByNormalizing, type PrimeStep, primeSteps, type Tower, towerOf } from "./solvable.ts";
import { chainOf } from "./stabilizer-chain.ts";

/** By Sims's method, which stops at a commutator deeper than any solvable group of this degree has. */
export function isSolvable(group: GroupLike, options?: Options): boolean {
  return towerOf(toGroup(group), contextOf(options)) !== undefined;
}

/** For a solvable group, the steps of a composition series, top first; undefined for any other. */
export function polycyclicSequence(group: GroupLike, options?: Options): PrimeStep[] | undefined {
  const tower = towerOf(toGroup(group), contextOf(options));
  return tower && primeSteps(tower);
}

/** The steps of a composition series from a group down to a subgroup that is known to contain its derived subgroup. */
export function abelianSteps(group: GroupLike, normal: GroupLike, options?: Options): PrimeStep[] {
  const [big, small] = commonDegree(group, normal);
  const context = contextOf(options);
  checkSubgroup(big, small, context);
  const index = order(big, context) / order(small, context);
  if (index === 1n) return [];
  if (isPrime(Number(index)) && index <= big.degree) {
    const generator = big.generators.find((g: Permutation): boolean => !hasElement(small, g, context));
    if (generator) return [{ generator, prime: Number(index) }];
  }
  const tower: Tower = { levels: [...chainOf(small, context).levels], steps: [] };
  for (const g of big.generators) {
    context.checkpoint();
    if (!extendByNormalizing(tower, g)) break;
  }
  if (orderOfLevels(tower.levels) !== order(big, context)) {
    throw inputError("not-abelian", "the subgroup does not contain the derived subgroup");
  }
  return primeSteps(tower);
}

/** For a primitive group, its regular abelian normal subgroup; undefined if it is not affine. Linear space. */
export function regularAbelianSocle(input: GroupLike, options?: Options): Group | undefined {
  const group = toGroup(input);
  const context = contextOf(options);
  if (!primePower(group.degree) || (group.degree > 4 && giantOf(group, context))) return undefined;
  return factsOf(group).translations ?? findTranslations(group, chainOf(group, context).levels, context);
}
