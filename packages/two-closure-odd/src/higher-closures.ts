// The k-closure of a group G of odd order, for k > 2: the 2-closure W is cut down by one orbit on tuples after another.
import { type Context, cell, type Group, type SchreierTree, schreierTree } from "@permgroup/perm-core";
import { chainOrder, stabilizePoint, stabilizerChain } from "@permgroup/schreier-sims";
import { polycyclicStabilizer } from "@permgroup/subgroup-search";
import { orbitsOfSequence, smallestSplit } from "./cut.ts";
import { type Sequence, sequenceOrder } from "./products.ts";
import { type StabilizerNode, stabilizerNode } from "./stabilizer-tree.ts";
import { keeping, listTuples, membership, type TupleOrbit } from "./tuple-orbit.ts";

/**
 * An orbit of G on tuples of at most `arity` points that W does not keep. The two keep the same orbits when they have
 * the same orbits on points, and so have their stabilizers of any `arity` − 1 points. The order of those points does not
 * matter, so `done` marks the orbits that need not be chosen from again.
 */
function splitOrbit(
  { chain, group, orbits }: StabilizerNode,
  around: Sequence,
  arity: number,
  done: Uint8Array,
  context: Context,
): TupleOrbit | undefined {
  context.checkpoint();
  const last = smallestSplit(orbits, orbitsOfSequence(around, group.degree));
  if (last) return { trees: [], last };
  if (arity === 1) return undefined;
  const doneHere = done.slice();
  for (let i = 0; i < orbits.count; i++) {
    const points = cell(orbits, i);
    const [point] = points;
    if (points.length === 1 || done[point]) continue;
    const child = stabilizerNode(stabilizePoint(chain, point));
    const found = splitOrbit(child, polycyclicStabilizer(around, point), arity - 1, doneHere, context);
    if (found) {
      const tree: SchreierTree = schreierTree(group.degree, group.generators, [point], points.length);
      return { trees: [tree, ...found.trees], last: found.last };
    }
    for (const other of points) doneHere[other] = 1;
  }
  return undefined;
}

/**
 * Stops as soon as the group itself is reached. A primitive group of odd order is 4-closed, so for it the tuples never
 * get longer than that, whatever k is (Theorem 1.2).
 */
export function oddHigherClosure(group: Group, twoClosure: Sequence, k: number, context: Context): Sequence {
  const root = stabilizerNode(stabilizerChain(group, context));
  const order = chainOrder(root.chain);
  let steps = twoClosure;
  for (let arity = 3; arity <= k && sequenceOrder(steps) > order; ) {
    context.onProgress({ task: `${arity}-closure` });
    const orbit = splitOrbit(root, steps, arity, new Uint8Array(group.degree), context);
    if (!orbit) arity++;
    else {
      const colouring = { arity: orbit.trees.length + 1, tuples: listTuples(orbit), colour: membership(orbit) };
      steps = keeping(steps, group.degree, colouring, context);
    }
  }
  return steps;
}
