// Sims, "Computing the order of a solvable permutation group". The chain grows by one normalizing element at a time, so
// it is complete at every moment and needs no other proof.

import {
  type Context,
  commutator,
  commute,
  conjugate,
  type Group,
  internalError,
  isIdentity,
  leastPrimeFactor,
  multiply,
  multiplyInto,
  type Permutation,
  power,
  schreierTree,
  trustedPermutation,
} from "@permgroup/perm-core";
import { nextBasePoint } from "./draft.ts";
import { factsOf, recordChain } from "./facts.ts";
import { createLevel, type Level, levelOn } from "./level.ts";
import { seal } from "./seal.ts";
import { siftsThrough, strip } from "./sift.ts";

/** A generator of a subgroup modulo the next one in a series, whose index in it is the prime. */
export interface PrimeStep {
  readonly generator: Permutation;
  readonly prime: number;
}

/** A generator of a cyclic step of any order. */
interface CyclicStep {
  readonly generator: Permutation;
  readonly index: number;
}

/** A complete draft, and the steps that built it, bottom first. */
export interface Tower {
  readonly levels: Level[];
  readonly steps: CyclicStep[];
}

function smallPower(g: Permutation, exponent: number): Permutation {
  if (exponent > 5) return power(g, exponent);
  const product = multiply(g, g);
  for (let i = 2; i < exponent; i++) multiplyInto(product, product, g);
  return product;
}

/** Adds an element that normalizes the tower's group. Any other spoils the tower, and may be answered with false. */
export function extendByNormalizing({ levels, steps }: Tower, element: Permutation): boolean {
  const added: CyclicStep[] = [];
  let g = trustedPermutation(element.slice());
  for (let at = strip(levels, 0, g); at < levels.length || !isIdentity(g); at = strip(levels, at, g)) {
    const old: Level | undefined = levels[at];
    const level = levelOn(old?.point ?? nextBasePoint(g), [g, ...(old?.generators ?? [])], g.length - at);
    // g permutes the orbits of the old level's group, so this power is the first to keep the old orbit.
    const index = level.size / (old?.size ?? 1);
    if (!Number.isInteger(index)) return false;
    added.push({ generator: g, index });
    g = smallPower(g, index);
    if (old) strip([old], 0, g);
    levels[at++] = level;
  }
  steps.push(...added.reverse());
  return true;
}

/** The steps of a tower refined to prime ones, top first. */
export function primeSteps({ steps }: Tower): PrimeStep[] {
  const refined: PrimeStep[] = [];
  for (const step of steps.toReversed()) {
    let { generator, index } = step;
    while (index > 1) {
      const prime = leastPrimeFactor(index);
      refined.push({ generator, prime });
      index /= prime;
      if (index > 1) generator = smallPower(generator, prime);
    }
  }
  return refined;
}

function commutatorOutside(levels: readonly Level[], a: Permutation, b: Permutation): Permutation | undefined {
  if (commute(a, b)) return undefined;
  const c = commutator(a, b);
  return siftsThrough(levels, c) ? undefined : c;
}

function anyCommutatorOutside(levels: readonly Level[], layer: readonly Permutation[]): Permutation {
  for (let i = layer.length - 1; i > 0; i--) {
    for (let j = 0; j < i; j++) {
      const outside = commutatorOutside(levels, layer[i], layer[j]);
      if (outside) return outside;
    }
  }
  throw internalError("an element of an abelian layer does not normalize the others");
}

/**
 * Adds the normal closure of y to the tower, if that is abelian modulo it. Otherwise leaves the tower as it was, and
 * returns a commutator of two elements of the closure that lies outside it.
 */
function addAbelianClosure(
  tower: Tower,
  y: Permutation,
  generators: readonly Permutation[],
  context: Context,
): Permutation | undefined {
  // Most failures show at once, before any tree is built.
  for (let tries = 0; tries < 2; tries++) {
    const early = commutatorOutside(tower.levels, y, conjugate(y, generators[context.random(generators.length)]));
    if (early) return early;
  }
  const grown: Tower = { levels: [...tower.levels], steps: [] };
  const layer: Permutation[] = [y];
  extendByNormalizing(grown, y);
  for (const member of layer) {
    for (const by of generators) {
      context.checkpoint();
      const g = conjugate(member, by);
      if (siftsThrough(grown.levels, g)) continue;
      // If y is central in its normal closure, so are its conjugates. A success thus shows that each g did normalize.
      const outside = commutatorOutside(tower.levels, g, y) ?? commutatorOutside(tower.levels, g, member);
      if (outside) return outside;
      layer.push(g);
      if (!extendByNormalizing(grown, g)) return anyCommutatorOutside(tower.levels, layer);
    }
  }
  grown.levels.forEach((level: Level, at: number): void => {
    tower.levels[at] = level;
  });
  tower.steps.push(...grown.steps);
  return undefined;
}

function emptyLevel(degree: number, point: number): Level {
  return createLevel(point, 1, [], schreierTree(degree, [], [point]));
}

/** The tower of a solvable group; undefined for any other, and past a given derived length. It may start with a base. */
export function solvableTower(
  degree: number,
  generators: readonly Permutation[],
  context: Context,
  { base = [], derivedLength = Number.POSITIVE_INFINITY }: { base?: readonly number[]; derivedLength?: number } = {},
): Tower | undefined {
  // Dixon, "The solvable length of a solvable linear group": at most 2.5 log₃ n for degree n.
  const longest = Math.min(derivedLength, Math.ceil((2.5 * Math.log(Math.max(degree, 2))) / Math.log(3)));
  const tower: Tower = { levels: base.map((point: number): Level => emptyLevel(degree, point)), steps: [] };
  for (const generator of generators) {
    // Entry d lies in term d of the derived series.
    const pending = [generator];
    while (pending.length > 0) {
      context.checkpoint();
      const y = pending[pending.length - 1];
      const deeper = siftsThrough(tower.levels, y) ? undefined : addAbelianClosure(tower, y, generators, context);
      if (!deeper) pending.pop();
      else if (pending.push(deeper) > longest) return undefined;
    }
  }
  return { levels: tower.levels.filter(({ size }: Level): boolean => size > 1), steps: tower.steps };
}

/** A group's tower, built once. It also gives the group a chain. */
export function towerOf(group: Group, context: Context): Tower | undefined {
  const facts = factsOf(group);
  if (facts.tower === undefined) {
    facts.tower = solvableTower(group.degree, group.generators, context) ?? false;
    if (facts.tower && !facts.chain) {
      recordChain(group, { degree: group.degree, levels: seal(group.degree, facts.tower.levels, true) });
    }
  }
  return facts.tower || undefined;
}
