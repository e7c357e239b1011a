// A stabilizer chain from random elements, with no proof. What it says for certain is one-sided: an element that sifts
// lies in the group, and the group has at least `order` elements. That is all a Sylow subgroup of known order needs.
import {
  applyWordToRoot,
  type Context,
  extendTree,
  identity,
  multiply,
  multiplyInto,
  type Permutation,
  type SchreierTree,
  schreierTree,
} from "@permgroup/perm-core";

export interface SampledChain {
  /** The chain describes the action on the first `width` points. The other points ride along. */
  readonly width: number;
  readonly trees: SchreierTree[];
  order: bigint;
}

/**
 * Random elements with no warm-up: the product of the two before, times a random subproduct of the generators, whose list
 * may grow. Each lies outside any given proper subgroup with probability at least 1/2 (Babai, Luks and Seress).
 */
export function subproducts(
  degree: number,
  generators: readonly Permutation[],
  { random, checkpoint }: Context,
): () => Permutation {
  let [older, newer] = [identity(degree), identity(degree)];
  return (): Permutation => {
    checkpoint();
    const g = multiply(newer, older);
    for (let i = 0; i < generators.length; i++) if (random(2)) multiplyInto(g, g, generators[i]);
    older.set(g);
    [older, newer] = [newer, older];
    return g;
  };
}

export function emptyChain(width: number): SampledChain {
  return { width, trees: [], order: 1n };
}

function firstMoved(g: Int32Array, width: number): number {
  for (let point = 0; point < width; point++) if (g[point] !== point) return point;
  return -1;
}

/** Sifts in place. True if the element became trivial on the first points. */
export function sift({ trees, width }: SampledChain, g: Int32Array): boolean {
  for (const tree of trees) {
    const image = g[tree.roots[0]];
    if (tree.edges[image] === 0) return false;
    applyWordToRoot(tree, image, g);
  }
  return firstMoved(g, width) < 0;
}

function keepsOrbit({ edges, points, size }: SchreierTree, g: Permutation): boolean {
  for (let i = 0; i < size; i++) if (edges[g[points[i]]] === 0) return false;
  return true;
}

/**
 * Enlarges the chain by an element, which it takes over, unless that sifts and keeps every orbit on its way. Following
 * the base point alone would seldom notice an orbit that lacks one point.
 */
export function absorb(chain: SampledChain, g: Permutation): boolean {
  const { trees, width } = chain;
  for (let level = 0; level < trees.length; level++) {
    const tree = trees[level];
    if (keepsOrbit(tree, g)) {
      applyWordToRoot(tree, g[tree.roots[0]], g);
      continue;
    }
    chain.order /= BigInt(tree.size);
    extendTree(tree, [g], width - level);
    chain.order *= BigInt(tree.size);
    return true;
  }
  const point = firstMoved(g, width);
  if (point < 0) return false;
  const tree = schreierTree(g.length, [g], [point], width - trees.length);
  trees.push(tree);
  chain.order *= BigInt(tree.size);
  return true;
}

/** Absorbs random elements until `patience` in a row sift, or until the order is the target. */
export function saturate(chain: SampledChain, next: () => Permutation, patience: number, target?: bigint): void {
  for (let idle = 0; idle < patience && chain.order !== target; ) idle = absorb(chain, next()) ? 0 : idle + 1;
}

/**
 * A few of the candidates that generate a group of at least `target` elements, or undefined if they seem not to. The
 * caller knows that they generate no larger group.
 */
export function generatorsOfOrder(
  candidates: readonly Permutation[],
  target: bigint,
  patience: number,
  context: Context,
): Permutation[] | undefined {
  const degree = candidates[0]?.length ?? 0;
  const chain = emptyChain(degree);
  const kept: Permutation[] = [];
  const next = subproducts(degree, kept, context);
  for (const g of candidates) {
    if (chain.order === target) return kept;
    if (!absorb(chain, g.slice() as Permutation)) continue;
    kept.push(g);
    saturate(chain, next, 3, target);
  }
  saturate(chain, next, patience, target);
  return chain.order === target ? kept : undefined;
}
