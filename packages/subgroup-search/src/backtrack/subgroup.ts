import {
  classSize,
  factorial,
  findRoot,
  type Group,
  type Permutation,
  type UnionFind,
  unionFind,
  unite,
  uniteCycles,
} from "@permgroup/perm-core";
import { chainOrder, stabilizerChain } from "@permgroup/schreier-sims";
import { checkRoom, type Found } from "../found.ts";
import { descend, enter } from "./descent.ts";
import { symmetricGenerators } from "./first-path.ts";
import { restore } from "./ordered-partition.ts";
import { partOfStabilizer } from "./pruning.ts";
import type { Search } from "./search.ts";
import {
  advance,
  elementOf,
  type Frame,
  generatorsIn,
  generatorsOf,
  imageIn,
  isTrivial,
  orbitsOf,
  rootFrame,
  stepFor,
} from "./stabilizer-tree.ts";

/** The automorphisms found so far, which fix the first path down to the present level, and their orbits. */
interface Progress {
  readonly generators: Permutation[];
  readonly orbits: UnionFind;
}

/** The stabilizer in the known subgroup of the points above a level, and the length of that level's orbit in it. */
interface KnownLevel {
  readonly frame: Frame;
  readonly size: number;
}

function add({ generators, orbits }: Progress, g: Permutation): void {
  checkRoom(generators.push(g), g.length);
  uniteCycles(orbits, g);
}

function knownLevels({ levels, context }: Search, known: Group): KnownLevel[] {
  let frame = rootFrame(stabilizerChain(known, context));
  const found: KnownLevel[] = [];
  for (const { points } of levels) {
    if (isTrivial(frame.stabilizer)) break;
    const above = frame;
    let size = 1;
    for (const point of points) {
      const image = imageIn(frame, point);
      const step = stepFor(frame.stabilizer, image, true);
      if (!step) continue;
      size = step.tree.size;
      frame = advance(frame, step, image);
    }
    elementOf(frame);
    found.push({ frame: above, size });
  }
  return found;
}

function uniteKnownOrbits(orbits: UnionFind, frame: Frame): void {
  const { count, cellOf } = orbitsOf(frame.stabilizer);
  const first = new Int32Array(count).fill(-1);
  const there = elementOf(frame);
  for (let point = 0; point < there.length; point++) {
    const orbit = cellOf[there[point]];
    if (first[orbit] < 0) first[orbit] = point;
    else unite(orbits, first[orbit], point);
  }
}

/** The first place from `from` on of a candidate that is neither in the orbit of `point` nor in a failed one. */
function nextUndecided(
  candidates: Int32Array,
  from: number,
  orbits: UnionFind,
  point: number,
  failed: ReadonlySet<number>,
): number {
  const own = findRoot(orbits, point);
  for (let i = from; i < candidates.length; i++) {
    const root = findRoot(orbits, candidates[i]);
    if (root !== own && !failed.has(root)) return i;
  }
  return candidates.length;
}

/** Finds the whole orbit of a level's point, trying one point in each orbit of the subgroup found so far. */
function completeLevel(search: Search, depth: number, progress: Progress, known: Frame | undefined): number {
  const { p, context } = search;
  const { mark, cell, points } = search.levels[depth];
  const { orbits } = progress;
  restore(p, mark);
  const candidates = p.points.slice(p.start[cell], p.end[cell]);
  let failed = new Set<number>();
  let knownGenerators: Permutation[] | undefined;
  const next = (from: number): number => nextUndecided(candidates, from, orbits, points[0], failed);
  for (let i = next(0); i < candidates.length; i = next(i + 1)) {
    const point = candidates[i];
    const count = progress.generators.length + (known ? generatorsOf(known.stabilizer).length : 0);
    const generators = (): readonly Permutation[] => {
      knownGenerators ??= known ? [...generatorsIn(known)] : [];
      return partOfStabilizer([...knownGenerators, ...progress.generators], point, context.random);
    };
    const { work } = p;
    const agreed = enter(search, depth, point);
    const entering = p.work - work;
    const g = agreed ? descend(search, depth + 1, { count, generators }) : undefined;
    restore(p, mark);
    if (g) {
      add(progress, g);
      search.budget += p.work - work;
      failed = new Set(Array.from(failed, (old: number): number => findRoot(orbits, old)));
    } else {
      failed.add(findRoot(orbits, point));
      search.budget -= entering;
      if (search.budget < 0) break;
    }
  }
  return classSize(orbits, points[0]);
}

/**
 * All automorphisms, once the first path is known: its levels from the last to the first, each a level of a stabilizer
 * chain. Undefined if the budget runs out.
 */
export function searchSubgroup(search: Search, known: Group | undefined): Found | undefined {
  const { p, levels, bottom, context } = search;
  const progress: Progress = { generators: [], orbits: unionFind(p.degree) };
  const start = known && levels.length > 0 ? knownLevels(search, known) : [];
  let order = bottom ? chainOrder(bottom.frame.stabilizer.chain) : 1n;
  if (bottom) for (const g of generatorsIn(bottom.frame)) add(progress, g);
  for (let depth = levels.length - 1; depth >= 0; depth--) {
    const { mark, cell, points } = levels[depth];
    context.onProgress({ task: "backtrack search", done: levels.length - 1 - depth, total: levels.length });
    restore(p, mark);
    if (points.length > 1) {
      for (const g of symmetricGenerators(p.degree, points)) add(progress, g);
      order *= factorial(points.length);
    } else if (start[depth]?.size === p.end[cell] - p.start[cell]) order *= BigInt(start[depth].size);
    else {
      if (start[depth]) uniteKnownOrbits(progress.orbits, start[depth].frame);
      order *= BigInt(completeLevel(search, depth, progress, start[depth]?.frame));
      if (search.budget < 0) return undefined;
    }
  }
  return {
    generators: known && start.length > 0 ? [...known.generators, ...progress.generators] : progress.generators,
    order,
  };
}
