import type { Group } from "./group.ts";
import { multiplyInto } from "./kernel.ts";
import type { Context } from "./options.ts";
import { type Partition, partitionOfClasses } from "./partition.ts";
import { applyWordToRoot, type SchreierTree, transversalElement } from "./schreier-tree.ts";
import { type UnionFind, uniteCycles } from "./union-find.ts";

/**
 * For a transitive group, merges the classes under random elements of the stabilizer of the tree's root, until
 * `patience` in a row merge none. The cells lie inside the stabilizer's orbits; that they equal them is a guess.
 */
export function mergeSuborbits(
  { generators, degree }: Group,
  tree: SchreierTree,
  classes: UnionFind,
  patience: number,
  context: Context,
): Partition {
  for (let idle = 0, count = degree; idle < patience && count > 2; ) {
    context.checkpoint();
    const g = transversalElement(tree, context.random(degree));
    for (const generator of generators) if (context.random(2)) multiplyInto(g, g, generator);
    multiplyInto(g, g, generators[context.random(generators.length)]);
    applyWordToRoot(tree, context.random(degree), g);
    applyWordToRoot(tree, g[tree.roots[0]], g);
    const merges = uniteCycles(classes, g);
    count -= merges;
    idle = merges > 0 ? 0 : idle + 1;
  }
  return partitionOfClasses(classes);
}
