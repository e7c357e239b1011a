// Chooses the means of proof for a draft, level by level, from estimates of their costs in points handled.

import { type Context, centralizerOfRegular, type Group, type Permutation } from "@permgroup/perm-core";
import { type Chain, orderOfLevels } from "../chain.ts";
import { absorb, type Draft, feed } from "../draft.ts";
import { factsOf } from "../facts.ts";
import { type Level, levelTree, treeGenerators } from "../level.ts";
import { seal } from "../seal.ts";
import { createSifter, isShort, type Sifter, wordOf } from "../sift.ts";
import { solvableTower } from "../solvable.ts";
import { learnBaseFromRegularSubgroup } from "./regular-subgroup.ts";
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

interface Plan {
  readonly useVerify: boolean;
  readonly cost: number;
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
    const { size, generators } = levels[at];
    const depth = Math.max(1, Math.log2(size) / 2);
    siftLength += size * group.degree < 2 ** 18 ? 1 : depth;
    longestOrbit = Math.max(longestOrbit, levels[at + 2]?.size ?? 1);
    const sift = (siftLength + depth) * step;
    const direct = size * generatorsAt(group, levels, at).length * sift;
    const checks = size / longestOrbit + Math.min(size, 3) * generators.length;
    const bySims = checks * (sift + 2 * depth * step) + VERIFY_PRODUCTS * group.degree + VERIFY_POINTS;
    found.push({ useVerify: bySims < direct, cost: Math.min(bySims, direct) });
  }
  return found.reverse();
}

function firstOutside(sifter: Sifter, elements: Iterable<Permutation>, from: number): Permutation | undefined {
  for (const g of elements) {
    const witness = sifter.residue(wordOf(g), from);
    if (witness) return witness;
  }
  return undefined;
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
    const witness = chosen[at].useVerify
      ? verify(group.degree, levels, at, sifter, context)
      : (checkSchreierGenerators(levels, at, generatorsAt(group, levels, at), sifter, context) ??
        firstOutside(sifter, treeGenerators(levelTree(levels[at])), at));
    if (witness) return witness;
  }
  return firstOutside(sifter, group.generators, 0);
}

/** Sims's solvable method for the levels from `at` on: their group's own complete levels, if it is solvable. */
function solvableTail(degree: number, levels: readonly Level[], at: number, context: Context): Level[] | undefined {
  const tower = solvableTower(degree, levels[at].generators, context);
  return tower && seal(degree, tower.levels, true);
}

/** The matching upper bounds: those that are known, and that from the orbits and blocks. */
function meetsBound(group: Group, levels: readonly Level[], context: Context): boolean {
  const twoTransitive = levels[0].size === group.degree && levels[1]?.size === group.degree - 1;
  return !twoTransitive && structuralBound(group, orderOfLevels(levels), context) === orderOfLevels(levels);
}

/**
 * One attempt at a proof for a draft of the group. Returns its complete levels, or an element that the draft lacks, or
 * larger levels to go on from.
 */
export function attemptProof(
  group: Group,
  draftLevels: readonly Level[],
  context: Context,
): { readonly levels: Level[]; readonly proved: boolean; readonly witness?: Permutation } {
  const { degree } = group;
  const facts = factsOf(group);
  let levels = seal(degree, draftLevels, false);
  let proved = levels.length;
  const costs = (): Plan[] => plans(group, levels, isShort(facts.base, degree) ? facts.base.length : degree);
  const total = (): number => costs().reduce((sum: number, plan: Plan): number => sum + plan.cost, 0);
  const isCostly = (cost: number): boolean => cost > CHEAP + SHORT_CUT * degree;
  // A regular group has no small stabilizer to verify with, but its centralizer gives it away.
  if (levels.length === 1 && levels[0].size === degree && centralizerOfRegular(group)) return { levels, proved: true };
  if (isCostly(total())) {
    if (meetsBound(group, levels, context)) return { levels, proved: true };
    for (let at = 0, tries = 0; at < levels.length && tries < 3; at++) {
      if (!isCostly(costs()[at].cost) && !(at === 0 && levels.length > 12)) continue;
      tries++;
      const tail = solvableTail(degree, levels, at, context);
      if (tail) {
        // The tail is the same group as before, so the generators above it still generate theirs.
        levels = seal(degree, [...levels.slice(0, at), ...tail], false);
        proved = at;
        break;
      }
      if (tries === 1 && !isShort(facts.base, degree)) learnBaseFromRegularSubgroup(group, levels, context);
    }
  }
  const witness = checkLevels(group, levels, proved, context);
  return { levels, proved: !witness, witness };
}

/** Proves a draft of the group that has been fed. While the proof fails, feeds it more. */
export function completeDraft(group: Group, draft: Draft, next: () => Permutation, context: Context): Chain {
  const { degree } = group;
  const { bound } = factsOf(group);
  for (let patience = 0; ; patience += 2) {
    if (feed(draft, next, { bound, patience }, context)) return { degree, levels: seal(degree, draft.levels, true) };
    const { levels, proved, witness } = attemptProof(group, draft.levels, context);
    if (proved) return { degree, levels };
    draft.levels = levels;
    if (witness) absorb(draft, [witness], context);
    for (const g of group.generators) absorb(draft, [g], context);
  }
}
