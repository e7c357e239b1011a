import { inverse, multiply, type Permutation } from "@permgroup/perm-core";
import { type Blocks, splitByBlocks, whenChanged } from "../backtrack/block-refiner.ts";
import { type Equitable, setRelations } from "../backtrack/equitable.ts";
import type { OrderedPartition } from "../backtrack/ordered-partition.ts";
import type { Description } from "../backtrack/problem.ts";
import {
  advance,
  elementOf,
  type Frame,
  generatorsIn,
  generatorsOf,
  imageIn,
  isTrivial,
  moves,
  orbitsOf,
  type Step,
  stepFor,
} from "../backtrack/stabilizer-tree.ts";
import { agrees, follow } from "../backtrack/trace.ts";
import { elementRelation } from "./elements.ts";

/** A fixed point that the stabilizer of the earlier ones moves. */
interface BasePoint {
  readonly point: number;
  readonly above: Frame;
  readonly step: Step;
}

/** What is known at a node about the subgroup H. Replaced, never changed. */
interface State {
  /** The stabilizer in H of the first `done` fixed points. */
  readonly frame: Frame;
  readonly done: number;
  readonly base: readonly BasePoint[];
  /** The orbits of H and of its last few stabilizers. */
  readonly orbits: readonly Blocks[];
  /** How many elements of H have known conjugates. */
  readonly matched: number;
}

const STABILIZERS_KEPT = 4;

function orbitsIn(frame: Frame): Blocks {
  const { count, cellOf } = orbitsOf(frame.stabilizer);
  return { count, blockOf: cellOf, via: elementOf(frame) };
}

/** The state for all the fixed points, if their orbits under H have the lengths that they had on the first path. */
function followFixedPoints(p: OrderedPartition, state: State): State | undefined {
  let { frame } = state;
  const base = state.base.slice();
  for (let i = state.done; i < p.fixedCount && !isTrivial(frame.stabilizer); i++) {
    const image = imageIn(frame, p.fixed[i]);
    const step = stepFor(frame.stabilizer, image, false);
    if (!agrees(p, step?.tree.size ?? 1)) return undefined;
    if (!step) continue;
    p.work += 8 * p.degree;
    base.push({ point: p.fixed[i], above: frame, step });
    frame = advance(frame, step, image);
  }
  const unchanged = frame === state.frame || isTrivial(frame.stabilizer);
  const orbits = unchanged
    ? state.orbits
    : [state.orbits[0], ...state.orbits.slice(1).slice(1 - STABILIZERS_KEPT), orbitsIn(frame)];
  return { frame, done: p.fixedCount, base, orbits, matched: state.matched };
}

/** The element of H that maps its base to the given points, if there is one. */
function elementWithImages({ base, frame }: State, images: readonly number[]): Permutation | undefined {
  let sifted = base[0].above;
  for (const [i, { step }] of base.entries()) {
    const image = imageIn(sifted, images[i]);
    if (!step.tree.edges[image]) return undefined;
    sifted = advance(sifted, step, image);
  }
  return multiply(elementOf(frame), inverse(elementOf(sifted)));
}

/** Elements to match: those that fix most of the base come first, since they have few conjugates to choose from. */
function elementsToMatch({ base }: State): Permutation[] {
  const list: Permutation[] = [];
  for (const { above } of base.slice(1).slice(-2).reverse()) {
    const [first, second] = generatorsIn(above);
    list.push(first, ...(second ? [second] : []));
  }
  return base.length > 0 ? [...list, ...generatorsOf(base[0].above.stabilizer)] : [];
}

/**
 * Refines for elements that conjugate a subgroup H to another. Such an element permutes the orbits of each stabilizer in
 * H of fixed points. And once a base of H is fixed, together with its image under some h in H, the conjugate of h is
 * known, and the search goes on as for a centralizer.
 */
export function normalizerRefinement(root: Frame): Required<Pick<Description, "refiners" | "gain" | "wanted">> {
  const { degree } = root.stabilizer.chain;
  const scratch = new Int32Array(2 * degree);
  let state: State = { frame: root, done: 0, base: [], orbits: [orbitsIn(root)], matched: 0 };
  let toMatch: Permutation[] | undefined;

  function become(p: OrderedPartition, next: State): void {
    const before = state;
    state = next;
    p.undo.push((): void => {
      state = before;
    });
  }

  /** On the first path, the images of the base under the next element to match. */
  function wanted(): number[] {
    if (!isTrivial(state.frame.stabilizer)) return [];
    toMatch ??= elementsToMatch(state);
    const h = toMatch[state.matched];
    return h ? state.base.map(({ point }: BasePoint): number => h[point]) : [];
  }

  function matchElements(p: OrderedPartition, e: Equitable): boolean {
    const isFixed = (point: number): boolean => p.end[p.cellOf[point]] - p.start[p.cellOf[point]] === 1;
    while (isTrivial(state.frame.stabilizer) && state.base.length > 0) {
      const points = p.recording ? wanted() : [];
      if (follow(p, (): number => Number(points.length > 0 && points.every(isFixed))) !== 1) break;
      const images = state.base.map(
        (_: BasePoint, i: number): number => p.points[follow(p, (): number => p.position[points[i]])],
      );
      const h = elementWithImages(state, images);
      if (!h) return false;
      setRelations(p, e, [...e.relations, elementRelation(h, state.matched)]);
      become(p, { ...state, matched: state.matched + 1 });
    }
    return true;
  }

  function followSubgroup(p: OrderedPartition, e: Equitable): boolean {
    if (state.done === p.fixedCount) return true;
    const next = followFixedPoints(p, state);
    if (next) become(p, next);
    return next !== undefined && matchElements(p, e);
  }

  return {
    refiners: [followSubgroup, whenChanged((p: OrderedPartition): boolean => splitByBlocks(p, state.orbits, scratch))],
    gain: (_: OrderedPartition, point: number): number =>
      moves(state.frame.stabilizer, imageIn(state.frame, point)) ? 4 : moves(root.stabilizer, point) ? 2 : 1,
    wanted,
  };
}
