// What the recognition of product actions and of actions on subsets share. All of it is guesswork from a subgroup of the
// stabilizer of 0; only the coordinates that come out are checked.
import {
  applyWordToRoot,
  type Context,
  cell,
  type Group,
  identity,
  multiplyInto,
  type Partition,
  type SchreierTree,
  wordFromRoot,
} from "@permgroup/perm-core";

import { applyWord } from "../sift.ts";

/** The graph in which each point has the neighbours that the group's elements carry over from those of 0. */
export interface OrbitalGraph {
  readonly tree: SchreierTree;
  readonly neighbours: Int32Array;
  /** Each point's distance from 0. */
  readonly distance: Int32Array;
}

/**
 * The graph of some suborbits, of which each is taken only if those before it do not lead to it. Undefined if that is not
 * connected. Cost: a word on the neighbours for each suborbit of the group, and each one taken.
 */
export function orbitalGraph(
  tree: SchreierTree,
  suborbits: Partition,
  indexes: readonly number[],
  context: Context,
): OrbitalGraph | undefined {
  let neighbours = new Int32Array(0);
  const ofSuborbit = new Int32Array(suborbits.count);
  for (const index of indexes) {
    if (ofSuborbit[index] > 0) continue;
    neighbours = new Int32Array([...neighbours, ...cell(suborbits, index)]);
    ofSuborbit.fill(-1, 1);
    const queue = [0];
    for (let i = 0; i < queue.length && queue.length < suborbits.count; i++) {
      context.checkpoint();
      const images = neighbours.slice();
      applyWord(wordFromRoot(tree, cell(suborbits, queue[i])[0]), images);
      for (const image of images) {
        const next = suborbits.cellOf[image];
        if (ofSuborbit[next] >= 0) continue;
        ofSuborbit[next] = ofSuborbit[queue[i]] + 1;
        queue.push(next);
      }
    }
    if (queue.length < suborbits.count) continue;
    const distance = new Int32Array(tree.degree);
    multiplyInto(distance, suborbits.cellOf, ofSuborbit);
    return { tree, neighbours, distance };
  }
  return undefined;
}

/** The points that are nearer to 0 than to its neighbour y, in increasing order. */
export function nearerThan({ tree, distance }: OrbitalGraph, y: number): Int32Array {
  const seenFromY: Int32Array = identity(tree.degree);
  applyWordToRoot(tree, y, seenFromY);
  let count = 0;
  for (let point = 0; point < tree.degree; point++) {
    if (distance[point] < distance[seenFromY[point]]) seenFromY[count++] = point;
  }
  return seenFromY.slice(0, count);
}

/** The points in both of two increasing lists. */
export function intersect(a: Int32Array, b: Int32Array): Int32Array {
  const both = new Int32Array(Math.min(a.length, b.length));
  let count = 0;
  for (let i = 0, j = 0; i < a.length && j < b.length; ) {
    if (a[i] === b[j]) both[count++] = a[i];
    if (a[i] <= b[j]) i++;
    else j++;
  }
  return both.subarray(0, count);
}

function hashOfSet(set: Int32Array, salt: number): number {
  let sum = 0;
  for (let i = 0; i < set.length; i++) {
    const mixed = Math.imul(set[i] + salt, 0x9e3779b1);
    sum = (sum + Math.imul(mixed ^ (mixed >>> 15), 0x85ebca6b) + (mixed >>> 7)) | 0;
  }
  return sum;
}

/** The images of a set under the group, told apart by a hash, if there are at most `count` of them. */
export function orbitOfSet(
  { generators }: Group,
  set: Int32Array,
  count: number,
  context: Context,
): Int32Array[] | undefined {
  const salt = context.random(2 ** 30);
  const sets = [set];
  const seen = new Set([hashOfSet(set, salt)]);
  const image = new Int32Array(set.length);
  for (const member of sets) {
    context.checkpoint();
    for (const g of generators) {
      multiplyInto(image, member, g);
      if (seen.size === seen.add(hashOfSet(image, salt)).size) continue;
      if (sets.push(image.slice()) > count) return undefined;
    }
  }
  return sets;
}
