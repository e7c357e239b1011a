import {
  checkPoint,
  classSize,
  conjugate,
  extendTree,
  findRoot,
  multiplyInto,
  type Permutation,
  type SchreierTree,
  schreierTree,
  traceToRoot,
  transversalElement,
  type UnionFind,
  unionFind,
  uniteCycles,
  wordFromRoot,
} from "@permgroup/perm-core";
import { type Chain, chainOrder, mapLevels } from "./chain.ts";
import { chooseSpanning, createLevel, type Level, levelTree, treeGenerators } from "./level.ts";

function conjugateLevels(levels: readonly Level[], by: Permutation): Level[] {
  return mapLevels(
    levels,
    (point: number): number => by[point],
    (g: Permutation): Permutation => conjugate(g, by),
  );
}

function leadsOut(g: Permutation, { points, size, edges }: SchreierTree): boolean {
  for (let i = 0; i < size; i++) if (edges[g[points[i]]] === 0) return true;
  return false;
}

/** Extends a tree to the orbit of its root under a level's group, given that under the next level's. */
function growOrbit(tree: SchreierTree, { point, generators }: Level): void {
  const leaves = (g: Permutation): boolean => g[point] !== point && leadsOut(g, tree);
  if (!generators.some(leaves)) return;
  const chosen = treeGenerators(tree);
  const old = chosen.length;
  const size = chooseSpanning(generators, tree.roots[0], tree.degree, chosen);
  extendTree(tree, chosen.slice(old), size);
}

/**
 * Elements of a level's group that fix the root of `below`, that point's tree under the next level's group, and that
 * together with `classes` reach all they can of the level's orbit. A transversal element u can be corrected to fix the
 * root exactly when u⁻¹ keeps the root in `below`.
 */
function fixingGenerators(level: Level, below: SchreierTree, classes: UnionFind, size: number): Permutation[] {
  const fixed = below.roots[0];
  const found: Permutation[] = [];
  const isNew = (point: number): boolean => findRoot(classes, point) !== findRoot(classes, level.point);
  function add(g: Permutation): void {
    found.push(g);
    uniteCycles(classes, g);
  }
  for (const g of level.generators) if (g[fixed] === fixed && isNew(g[level.point])) add(g);
  for (let i = level.size - 1; classSize(classes, level.point) < size; i--) {
    const tree = levelTree(level);
    const point = tree.points[i];
    if (!isNew(point)) continue;
    const preimage = traceToRoot(tree, point, fixed);
    if (below.edges[preimage] === 0) continue;
    const g = transversalElement(below, preimage);
    for (const label of wordFromRoot(tree, point)) multiplyInto(g, g, label);
    add(g);
  }
  return found;
}

/** The cyclic base change of Cooperman and Finkelstein, bottom up. Every new orbit length is known beforehand. */
function stabilizeLevels(degree: number, levels: readonly Level[], point: number): Level[] {
  let shared = levels.length;
  while (shared > 0 && levels[shared - 1].generators.every((g: Permutation): boolean => g[point] === point)) shared--;
  const result = levels.slice(shared).reverse();
  let generators = levels[shared]?.generators ?? [];
  const classes = unionFind(degree);
  for (const g of generators) uniteCycles(classes, g);
  const pointOrbits = classes.slice();
  const below = schreierTree(degree, [], [point]);
  for (let at = shared - 1; at >= 0; at--) {
    const level = levels[at];
    const before = classSize(pointOrbits, point);
    for (const g of level.generators) if (g[level.point] !== level.point) uniteCycles(pointOrbits, g);
    const size = (level.size * before) / classSize(pointOrbits, point);
    if (size > 1) {
      generators = [...fixingGenerators(level, below, classes, size), ...generators];
      result.push(createLevel(level.point, size, generators));
    }
    if (at > 0) growOrbit(below, level);
  }
  return result.reverse();
}

/** The chain of a point's stabilizer. Deterministic; costs a few products for each level that moves the point. */
export function stabilizePoint(chain: Chain, point: number): Chain {
  const { degree, levels } = chain;
  checkPoint(point, degree);
  const [top] = levels;
  if (!top || top.generators.every((g: Permutation): boolean => g[point] === point)) return chain;
  if (top.point === point) return { degree, levels: levels.slice(1) };
  const tree = levelTree(top);
  if (tree.edges[point] === 0) return { degree, levels: stabilizeLevels(degree, levels, point) };
  return { degree, levels: conjugateLevels(levels.slice(1), transversalElement(tree, point)) };
}

/** A chain of the same group that starts with the point, or the same chain if the group fixes it. */
export function withFirstPoint(chain: Chain, point: number): Chain {
  const stabilizer = stabilizePoint(chain, point);
  if (stabilizer === chain || chain.levels[0].point === point) return chain;
  const size = Number(chainOrder(chain) / chainOrder(stabilizer));
  const top = createLevel(point, size, chain.levels[0].generators);
  return { degree: chain.degree, levels: [top, ...stabilizer.levels] };
}
