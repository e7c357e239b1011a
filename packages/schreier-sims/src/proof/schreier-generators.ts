import { type Context, type Permutation, wordFromRoot } from "@permgroup/perm-core";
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
    for (let j = 0; j < generators.length; j++) {
      const edge = tree.edges[generators[j][point]];
      if (edge > 1 && tree.labels[(edge - 2) ^ 1] === generators[j]) continue;
      path.push(generators[j]);
      const witness = sifter.residue(path, at);
      path.pop();
      if (witness) return witness;
    }
  }
  return undefined;
}
