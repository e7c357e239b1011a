import { classSize, findRoot, type Permutation, type UnionFind, unionFind, uniteCycles } from "@permgroup/perm-core";
import { createLevel, type Level, withGenerators } from "./level.ts";

/** Whether g takes some point out of the class of the level's point. Only those of its tree are tried, if it has one. */
function leavesClass(g: Permutation, { point, tree }: Level, classes: UnionFind): boolean {
  const root = findRoot(classes, point);
  for (let i = 0; i < (tree ? tree.size : g.length); i++) {
    const from = tree ? tree.points[i] : i;
    if (findRoot(classes, from) === root && findRoot(classes, g[from]) !== root) return true;
  }
  return false;
}

/**
 * Turns a draft's levels into a chain's: each lists generators for its whole group, namely those of the level below and
 * as few of its own as reach its orbit. If the draft is not known to be `complete`, an orbit may turn out longer.
 */
export function seal(degree: number, draftLevels: readonly Level[], complete: boolean): Level[] {
  const classes = unionFind(degree);
  const levels: Level[] = [];
  let generators: Permutation[] = [];
  for (let at = draftLevels.length - 1; at >= 0; at--) {
    const level = draftLevels[at];
    const own: Permutation[] = [];
    const count = level.generators.length;
    for (let next = 0, idle = 0; idle < count; next = (next + 1) % count) {
      if (complete && classSize(classes, level.point) === level.size) break;
      const g = level.generators[next];
      idle++;
      if (own.includes(g) || !leavesClass(g, level, classes)) continue;
      own.push(g);
      uniteCycles(classes, g);
      idle = 0;
    }
    generators = own.concat(generators);
    const size = classSize(classes, level.point);
    levels.push(size === level.size ? withGenerators(level, generators) : createLevel(level.point, size, generators));
  }
  return levels.reverse();
}
