// Sims, "Computing the order of a solvable permutation group". The chain grows by one normalizing element at a time, so
// it is complete at every moment and needs no other proof.

import {
  type Context,
  commutator,
  commute,
  conjugate,
  isIdentity,
  leastPrimeFactor,
  multiply,
  multiplyInto,
  type Permutation,
  power,
  trustedPermutation,
} from "@permgroup/perm-core";
import { nextBasePoint } from "./draft.ts";
import { type Level, levelOn } from "./level.ts";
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

/** Adds an element that normalizes the tower's group. */
export function extendByNormalizing({ levels, steps }: Tower, element: Permutation): void {
  const added: CyclicStep[] = [];
  let g = trustedPermutation(element.slice());
  for (let at = strip(levels, 0, g); at < levels.length || !isIdentity(g); at = strip(levels, at, g)) {
    const old: Level | undefined = levels[at];
    const level = levelOn(old?.point ?? nextBasePoint(g), [g, ...(old?.generators ?? [])], g.length - at);
    // g permutes the orbits of the old level's group, so this power is the first to keep the old orbit.
    const index = level.size / (old?.size ?? 1);
    added.push({ generator: g, index });
    g = smallPower(g, index);
    if (old) strip([old], 0, g);
    levels[at++] = level;
  }
  steps.push(...added.reverse());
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
      for (const other of layer) {
        const outside = commutatorOutside(tower.levels, g, other);
        if (outside) return outside;
      }
      extendByNormalizing(grown, g);
      layer.push(g);
    }
  }
  grown.levels.forEach((level: Level, at: number): void => {
    tower.levels[at] = level;
  });
  tower.steps.push(...grown.steps);
  return undefined;
}

/** The tower of a solvable group; undefined for any other. */
export function solvableTower(degree: number, generators: readonly Permutation[], context: Context): Tower | undefined {
  // Dixon, "The solvable length of a solvable linear group": at most 2.5 log₃ n for degree n.
  const longest = Math.ceil((2.5 * Math.log(Math.max(degree, 2))) / Math.log(3));
  const tower: Tower = { levels: [], steps: [] };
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
  return tower;
}
