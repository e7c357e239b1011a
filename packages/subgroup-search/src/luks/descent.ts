// The groups that the recursion passes through, and how each falls into cosets of a subgroup.
import {
  type Context,
  type Group,
  identity,
  limitError,
  type Permutation,
  transversalElement,
  trustedGroup,
  trustedPermutation,
} from "@permgroup/perm-core";
import {
  groupOfChain,
  type Homomorphism,
  homomorphism,
  isSolvable,
  type Level,
  levelTree,
  order,
  type PrimeStep,
  polycyclicSequence,
  stabilizerChain,
  trustedOrder,
} from "@permgroup/schreier-sims";
import { type PointAction, splitSequence } from "./polycyclic.ts";

/** The largest order of a primitive group that is not solvable and whose elements the recursion will go through. */
export const MAX_SECTION_ORDER: bigint = 20_000_000n;

/** A polycyclic sequence, or else a group with a stabilizer chain. */
export type Subgroup = readonly PrimeStep[] | Group;

/** The right cosets of a subgroup in the next larger one. Coset 0 is the subgroup. */
export interface Transversal {
  readonly size: number;
  readonly element: (coset: number) => Permutation;
  /** How the larger group permutes the cosets. */
  readonly action: (g: Permutation) => (coset: number) => number;
  /** The point whose stabilizer the subgroup is, if it is one. */
  readonly point?: number;
}

/** The cosets of a normal subgroup of prime index are the powers of one element. */
export type Layer = PrimeStep | Transversal;

/** A subgroup, and the layers from it up to the whole group. */
export interface Descent {
  readonly subgroup: Subgroup;
  readonly layers: readonly Layer[];
}

export function generatorsOf(group: Subgroup): readonly Permutation[] {
  return "degree" in group ? group.generators : group.map((step: PrimeStep): Permutation => step.generator);
}

export function orderOf(group: Subgroup, context: Context): bigint {
  if ("degree" in group) return order(group, context);
  return group.reduce((product: bigint, step: PrimeStep): bigint => product * BigInt(step.prime), 1n);
}

export function groupOf(group: Subgroup, degree: number, context: Context): Group {
  return "degree" in group ? group : trustedOrder(trustedGroup(degree, generatorsOf(group)), orderOf(group, context));
}

function transversalOf(level: Level, { lift, map }: Homomorphism): Transversal {
  const tree = levelTree(level);
  const cosetOf = new Int32Array(tree.degree);
  for (let i = 0; i < tree.size; i++) cosetOf[tree.points[i]] = i;
  const elements: Permutation[] = [];
  return {
    size: tree.size,
    point: level.point,
    element: (coset: number): Permutation => (elements[coset] ??= lift(transversalElement(tree, tree.points[coset]))),
    action(g: Permutation): (coset: number) => number {
      const image = map(g);
      return (coset: number): number => cosetOf[image[tree.points[coset]]];
    },
  };
}

function checkSection(section: Group, context: Context): void {
  if (order(section, context) <= MAX_SECTION_ORDER || isSolvable(section, context)) return;
  const what = `a primitive section of degree ${section.degree} that is not solvable and has order over ${MAX_SECTION_ORDER}`;
  throw limitError("section-limit", `the method "luks" refuses this group: it has ${what}; use the method "backtrack"`);
}

function descendByChain(group: Group, action: PointAction, point: number | undefined, context: Context): Descent {
  const points: Int32Array = identity(action.size);
  const map = (g: Permutation): Permutation =>
    trustedPermutation(points.map((from: number): number => action.image(from, g)));
  const induced = homomorphism(group, { degree: action.size, map }, context);
  if (point === undefined) {
    checkSection(induced.image, context);
    const { levels } = stabilizerChain(induced.image, context);
    const layers = levels.map((level: Level): Layer => transversalOf(level, induced));
    return { subgroup: induced.kernel, layers: layers.reverse() };
  }
  const chain = stabilizerChain(induced.image, { ...context, base: [point] });
  return { subgroup: induced.preimage(groupOfChain(chain, 1)), layers: [transversalOf(chain.levels[0], induced)] };
}

/** Down to the kernel of a primitive action or, given a point that the group moves, to its stabilizer in any action. */
export function descend(group: Subgroup, action: PointAction, point: number | undefined, context: Context): Descent {
  if (!("degree" in group)) return splitSequence(group, action, point);
  const steps = polycyclicSequence(group, context);
  return steps ? splitSequence(steps, action, point) : descendByChain(group, action, point, context);
}
