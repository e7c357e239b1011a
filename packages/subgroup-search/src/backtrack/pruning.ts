import {
  applyWordToRoot,
  isIdentity,
  multiplyInto,
  type Permutation,
  type RandomSource,
  schreierTree,
  transversalElement,
  trustedPermutation,
} from "@permgroup/perm-core";

const RANDOM_GENERATORS = 4;
const ROOM = 12;

/**
 * Elements that generate most of the stabilizer of a point, and often all: some Schreier generators. Pruning is sound
 * with any subgroup, so nothing is proved. Cost: a few products for each generator.
 */
export function partOfStabilizer(
  generators: readonly Permutation[],
  point: number,
  random: RandomSource,
): readonly Permutation[] {
  const found = generators.filter((g: Permutation): boolean => g[point] === point);
  if (found.length === generators.length) return generators;
  const tree = schreierTree(generators[0].length, generators, [point]);
  function sift(g: Int32Array): void {
    applyWordToRoot(tree, g[point], g);
    if (!isIdentity(g)) found.push(trustedPermutation(g));
  }
  for (const g of generators) if (g[point] !== point) sift(g.slice());
  for (let i = 0; i < RANDOM_GENERATORS && found.length < Math.max(ROOM, generators.length); i++) {
    const product = transversalElement(tree, tree.points[random(tree.size)]);
    for (const g of generators) if (random(2)) multiplyInto(product, product, g);
    sift(product);
  }
  return found;
}
