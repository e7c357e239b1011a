// Chooses the means of proof for a draft, level by level, from estimates of their costs in points handled.

import { type Context, centralizerOfRegular, type Group, type Permutation } from "@permgroup/perm-core";
import { basePoints, type Chain, orderOfLevels } from "../chain.ts";
import { absorb, type Draft, feed } from "../draft.ts";
import { factsOf } from "../facts.ts";
import { type Level, levelTree, treeGenerators } from "../level.ts";
import { seal } from "../seal.ts";
import { orderIfRecognized } from "../shape/smaller-actions.ts";
import { createSifter, firstOutside, isShort } from "../sift.ts";
import { solvableTower, towerOf } from "../solvable.ts";
import { affineBound } from "./linear-bound.ts";
import { orderOnForest } from "./normal-tails.ts";
import { projectiveBound } from "./projective-bound.ts";
import { complementGenerators, findTranslations, learnBaseFromRegularSubgroup } from "./regular-subgroup.ts";
import { checkSchreierGenerators } from "./schreier-generators.ts";
import { structuralBound } from "./structural-bound.ts";
import { verify } from "./verify.ts";

/** Below this cost, no short cut is worth trying. */
const CHEAP = 400_000;
/** What a short cut costs, in products. */
const SHORT_CUT = 500;
/** Verify's base changes and forests, in products and then in points for its allocations. */
const VERIFY_PRODUCTS = 60;
const VERIFY_POINTS = 30_000;
/** Past this many levels, normal tails spare more than a second chain costs. */
const LONG_BASE = 24;
/** The most levels on which the solvable method is tried. */
const SOLVABLE_TRIES = 4;
const MOST_PATIENCE = 12;

interface Plan {
  readonly useVerify: boolean;
  readonly cost: number;
  /** The part of it that comes from a tiny two-point stabilizer, and grows with the square of the degree. */
  readonly quadratic: number;
}

/** At the top, the group's own generators will do for Schreier's lemma, and they are usually fewer. */
function generatorsAt(group: Group, levels: readonly Level[], at: number): readonly Permutation[] {
  const { generators } = levels[at];
  return at === 0 && group.generators.length <= generators.length ? group.generators : generators;
}

function plans(group: Group, levels: readonly Level[], width: number): Plan[] {
  const found: Plan[] = [];
  // Following a few points through a word waits for memory at every step.
  const step = width < group.degree ? 3 * width + 20 : width + 10;
  let [siftLength, longestOrbit] = [0, 1];
  for (let at = levels.length - 1; at >= 0; at--) {
    const { size } = levels[at];
    // A draft's levels list only their own generators.
    const generators = Math.max(levels[at].generators.length, levels.length - at);
    const depth = Math.max(1, Math.log2(size) / 2);
    siftLength += size * group.degree < 2 ** 18 ? 1 : depth;
    longestOrbit = Math.max(longestOrbit, levels[at + 2]?.size ?? 1);
    const sift = (siftLength + depth) * step;
    const direct = size * (at === 0 ? Math.min(generators, group.generators.length) : generators) * sift;
    const checks = size / longestOrbit + Math.min(size, 3) * generators;
    const bySims = checks * (sift + 2 * depth * step) + VERIFY_PRODUCTS * group.degree + VERIFY_POINTS;
    found.push({ useVerify: bySims < direct, cost: Math.min(bySims, direct), quadratic: (size / longestOrbit) * sift });
  }
  return found.reverse();
}

/** Proves the levels above `proved`, bottom up, and that they hold the generators; or returns an element they lack. */
function checkLevels(
  group: Group,
  levels: readonly Level[],
  proved: number,
  context: Context,
): Permutation | undefined {
  const sifter = createSifter(group.degree, levels, factsOf(group).base);
  const chosen = plans(group, levels, sifter.width);
  for (let at = proved - 1; at >= 0; at--) {
    context.onProgress({ task: "proving the stabilizer chain", done: levels.length - 1 - at, total: levels.length });
    const complement = at === 0 && levels[0].size === group.degree && complementGenerators(group, levels[0].point);
    if (complement) return firstOutside(sifter, complement, 1);
    const witness = chosen[at].useVerify
      ? verify(group.degree, levels, at, sifter, context)
      : (checkSchreierGenerators(levels, at, generatorsAt(group, levels, at), sifter, context) ??
        firstOutside(sifter, treeGenerators(levelTree(levels[at])), at));
    if (witness) return witness;
  }
  return firstOutside(sifter, group.generators, 0);
}

function isCostly(cost: number, degree: number): boolean {
  return cost > CHEAP + SHORT_CUT * degree;
}

function plansFor(group: Group, levels: readonly Level[]): Plan[] {
  const { base } = factsOf(group);
  return plans(group, levels, isShort(base, group.degree) ? base.length : group.degree);
}

/** A proved upper bound that may match the draft: from orbits and blocks, or from an affine or projective space. */
function upperBound(group: Group, levels: readonly Level[], context: Context): bigint | undefined {
  const { degree } = group;
  if (levels[0].size < degree || levels[1]?.size !== degree - 1) {
    const bound = structuralBound(group, orderOfLevels(levels), context);
    return bound === undefined && levels.length > 7 ? orderIfRecognized(group, context) : bound;
  }
  const projective = projectiveBound(group, { degree, levels }, context);
  const translations = !projective && levels.length > 2 && findTranslations(group, levels, context);
  return translations ? affineBound(group, translations) : projective;
}

/** The levels from `at` on by Sims's solvable method, on the same base, if their group is solvable. */
function solvableTail(degree: number, levels: readonly Level[], at: number, context: Context): Level[] | undefined {
  const tail = levels.slice(at);
  // Giving up early only passes the work on to Verify.
  const limits = { base: basePoints(tail), derivedLength: 2 * tail.length + 2 };
  return solvableTower(degree, tail[0].generators, context, limits)?.levels;
}

/**
 * One attempt at a proof for a draft of the group, level by level. Returns its complete levels, or else levels to go on
 * from and an element that they lack.
 */
export function attemptProof(
  group: Group,
  draftLevels: readonly Level[],
  context: Context,
): { readonly levels: Level[]; readonly witness?: Permutation } {
  const { degree } = group;
  let levels = seal(degree, draftLevels, false);
  let proved = levels.length;
  // A regular group has no small stabilizer to verify with, but its centralizer gives it away.
  if (levels.length === 1 && levels[0].size === degree && centralizerOfRegular(group)) return { levels };
  let chosen = plansFor(group, levels);
  for (let at = 0, tries = 0; at < levels.length && tries < SOLVABLE_TRIES; at++) {
    if (!isCostly(chosen[at].quadratic, degree)) continue;
    const tail = solvableTail(degree, levels, at, context);
    if (tail) {
      // The tail is the same group as before, so the generators above it still generate theirs.
      levels = seal(degree, [...levels.slice(0, at), ...tail], false);
      proved = at;
      break;
    }
    if (tries++ > 0 || isShort(factsOf(group).base, degree)) continue;
    learnBaseFromRegularSubgroup(group, levels, context);
    chosen = plansFor(group, levels);
  }
  return { levels, witness: checkLevels(group, levels, proved, context) };
}

/** Completes and proves a draft of the group that has been fed. While the proof fails, feeds it more. */
export function completeDraft(group: Group, draft: Draft, next: () => Permutation, context: Context): Chain {
  const { degree } = group;
  let { bound } = factsOf(group);
  let patience = 0;
  const cost = plansFor(group, draft.levels).reduce((sum: number, plan: Plan): number => sum + plan.cost, 0);
  const looksRegular = draft.levels.length === 1 && draft.levels[0].size === degree;
  if (orderOfLevels(draft.levels) !== bound && isCostly(cost, degree) && !looksRegular) {
    const found = upperBound(group, draft.levels, context);
    if (found !== undefined && (bound === undefined || found < bound)) bound = found;
    // A failed proof costs as much as many passes do.
    patience = Math.min(MOST_PATIENCE, 1 + Math.ceil(cost / (400 * degree * draft.levels.length)));
    if (draft.levels.length > LONG_BASE && !feed(draft, next, { bound, patience: 3 }, context)) {
      const tower = towerOf(group, context);
      bound = tower ? orderOfLevels(tower.levels) : (orderOnForest(group, context) ?? bound);
    }
  }
  for (; ; patience += 2) {
    if (feed(draft, next, { bound, patience }, context)) return { degree, levels: seal(degree, draft.levels, true) };
    const { levels, witness } = attemptProof(group, draft.levels, context);
    if (!witness) return { degree, levels };
    draft.levels = levels;
    for (const g of [witness, ...group.generators]) absorb(draft, [g], context);
  }
}
