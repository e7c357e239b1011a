import { type Context, multiplyInto, type Permutation, wordFromRoot } from "@permgroup/perm-core";
import { type Level, levelTree } from "../level.ts";
import type { Sifter } from "../sift.ts";

/**
 * Schreier's lemma for level `at`, the levels below being proved: the cosets that its tree lists are closed under the
 * generators. Returns an element that shows otherwise. Cost: orbit × generators sifts.
 */
export function checkSchreierGenerators(
  levels: readonly Level[],
  at: number,
  generators: readonly Permutation[],
  sifter: Sifter,
  context: Context,
): Permutation | undefined {
  const tree = levelTree(levels[at]);
  for (let i = 0; i < tree.size; i++) {
    context.checkpoint();
    const point = tree.points[i];
    const path = wordFromRoot(tree, point);
    for (const g of generators) {
      const edge = tree.edges[g[point]];
      if (edge > 1 && tree.labels[(edge - 2) ^ 1] === g) continue;
      const witness = sifter.residue((images: Int32Array): void => {
        for (let j = 0; j < path.length; j++) multiplyInto(images, images, path[j]);
        multiplyInto(images, images, g);
      }, at);
      if (witness) return witness;
    }
  }
  return undefined;
}
