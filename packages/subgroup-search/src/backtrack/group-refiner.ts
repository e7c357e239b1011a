import { blockSystemChain } from "@permgroup/blocks";
import {
  actionImage,
  actionOnPoints,
  type Context,
  cell,
  cellSize,
  type Group,
  inverse,
  multiplyInto,
  type Permutation,
} from "@permgroup/perm-core";
import { stabilizerChain } from "@permgroup/schreier-sims";
import type { Blocks } from "./block-refiner.ts";
import {
  type Arcs,
  addWeight,
  arcRelation,
  type Equitable,
  type Relation,
  setRelations,
  type Tally,
} from "./equitable.ts";
import { orbitalGraphs, valencyLimit } from "./orbital-graphs.ts";
import { type OrderedPartition, splitAll } from "./ordered-partition.ts";
import type { Effort } from "./problem.ts";
import {
  advance,
  elementOf,
  type Frame,
  imageIn,
  isTrivial,
  knownStep,
  orbitsOf,
  rootFrame,
  type Stabilizer,
  stepFor,
} from "./stabilizer-tree.ts";
import { agrees } from "./trace.ts";

/** Keeps a search inside a group: its state at the present node. */
export interface GroupRefiner {
  readonly group: Group;
  readonly root: Frame;
  /** The stabilizer of the first `done` fixed points. */
  frame: Frame;
  done: number;
  /** The stabilizer by whose orbits the cells were last split. */
  used: Stabilizer | undefined;
  /** The orbital graphs of the last proper stabilizer that had any. */
  relation: Relation | undefined;
  readonly graphs: Map<Stabilizer, Arcs | undefined>;
  readonly keys: Int32Array;
}

export function groupRefiner(group: Group, context: Context): GroupRefiner {
  const root = rootFrame(stabilizerChain(group, context));
  const keys = new Int32Array(group.degree);
  return { group, root, frame: root, done: 0, used: undefined, relation: undefined, graphs: new Map(), keys };
}

/** Has the refiner's present state come back when the search backtracks. */
function remember(p: OrderedPartition, r: GroupRefiner): void {
  const { frame, done, used, relation } = r;
  p.undo.push((): void => {
    r.frame = frame;
    r.done = done;
    r.used = used;
    r.relation = relation;
  });
}

/** Whether the group maps the fixed points of the first path to the present ones. Costs no product. */
export function followFixedPoints(p: OrderedPartition, r: GroupRefiner, checkpoint: () => void): boolean {
  if (r.done === p.fixedCount) return true;
  remember(p, r);
  for (; r.done < p.fixedCount; r.done++) {
    const { frame } = r;
    const image = imageIn(frame, p.fixed[r.done]);
    const step = p.recording ? stepFor(frame.stabilizer, image, true) : knownStep(frame.stabilizer, image);
    p.work += frame.word.length + 4;
    if (!agrees(p, step ? step.tree.points[0] : image)) return false;
    if (!step) continue;
    r.frame = advance(frame, step, image);
    if (p.recording) checkpoint();
  }
  return true;
}

function framedRelation({ starts, targets, weights }: Arcs, there: Permutation): Relation {
  const back = inverse(there);
  return (tally: Tally, points: Int32Array, from: number, to: number): number => {
    let arcs = 0;
    for (let i = from; i < to; i++) {
      const first = starts[there[points[i]]];
      const last = starts[there[points[i]] + 1];
      arcs += last - first;
      for (let arc = first; arc < last; arc++) addWeight(tally, back[targets[arc]], weights[arc]);
    }
    return arcs;
  };
}

function useOrbitalGraphs(p: OrderedPartition, e: Equitable, r: GroupRefiner, effort: Effort, first: boolean): void {
  const { stabilizer } = r.frame;
  if (effort < (first ? 1 : 2) || stabilizer.chain.levels.length < (first ? 1 : 2)) return;
  if (!r.graphs.has(stabilizer)) {
    r.graphs.set(stabilizer, orbitalGraphs(stabilizer, valencyLimit(p.degree, effort), first || effort > 2 ? 64 : 8));
  }
  const arcs = r.graphs.get(stabilizer);
  if (!arcs) return;
  const relation = r.frame === r.root ? arcRelation(arcs) : framedRelation(arcs, elementOf(r.frame));
  setRelations(p, e, [...e.relations.filter((other: Relation): boolean => other !== r.relation), relation]);
  if (!first) r.relation = relation;
}

/**
 * Splits by the orbits of the stabilizer of the fixed points (Leon, "Permutation group algorithms based on partitions,
 * I"), and adds its orbital graphs if the effort allows.
 */
export function splitByOrbits(p: OrderedPartition, e: Equitable, r: GroupRefiner, effort: Effort): boolean {
  const { frame } = r;
  const first = r.used === undefined;
  remember(p, r);
  r.used = frame.stabilizer;
  p.work += p.degree * frame.word.length;
  multiplyInto(r.keys, elementOf(frame), orbitsOf(frame.stabilizer).cellOf);
  if (!splitAll(p, r.keys)) return false;
  if (!isTrivial(frame.stabilizer)) useOrbitalGraphs(p, e, r, effort, first);
  return true;
}

/** A chain of block systems in each orbit that is too long for orbital graphs to show its blocks. */
export function largeBlockSystems({ group, root }: GroupRefiner, context: Context): Blocks[] {
  const orbits = orbitsOf(root.stabilizer);
  const systems: Blocks[] = [];
  for (let i = 0; i < orbits.count; i++) {
    if (cellSize(orbits, i) <= valencyLimit(group.degree, 1)) continue;
    const points = cell(orbits, i);
    const image = orbits.count === 1 ? group : actionImage(group, actionOnPoints(group.degree, points));
    for (const { count, cellOf } of blockSystemChain(image, context)) {
      const blockOf = new Int32Array(group.degree).fill(count);
      for (let j = 0; j < points.length; j++) blockOf[points[j]] = cellOf[j];
      systems.push({ count: count + 1, blockOf });
    }
  }
  return systems;
}
