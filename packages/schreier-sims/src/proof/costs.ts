// Estimates of what each level costs to prove, in points handled.

import type { Group } from "@permgroup/perm-core";
import { factsOf } from "../facts.ts";
import type { Level } from "../level.ts";
import { isShort } from "../sift.ts";

/** Below this cost, no short cut is worth trying. */
const CHEAP = 400_000;
/** What a short cut costs, in products. */
const SHORT_CUT = 500;
/** Verify's base changes and forests, in products and then in points for its allocations. */
const VERIFY_PRODUCTS = 60;
const VERIFY_POINTS = 30_000;

export interface Plan {
  readonly useVerify: boolean;
  readonly cost: number;
  /** The part of it that comes from a tiny two-point stabilizer, and grows with the square of the degree. */
  readonly quadratic: number;
}

export function plans(group: Group, levels: readonly Level[], width: number): Plan[] {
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

export function isCostly(cost: number, degree: number): boolean {
  return cost > CHEAP + SHORT_CUT * degree;
}

export function plansFor(group: Group, levels: readonly Level[]): Plan[] {
  const { base } = factsOf(group);
  return plans(group, levels, isShort(base, group.degree) ? base.length : group.degree);
}
