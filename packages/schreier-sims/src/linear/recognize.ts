// Proves that a group contains PSL(d,p) or ASL(d,p) in its natural action, which gives its order without a chain. A group
// of matrices that is 2-transitive on the projective points contains SL(d,p), except for A7 in SL(4,2): Cameron and Kantor,
// "2-transitive and antiflag transitive collineation groups of finite projective spaces". For d = 2, it has an element of
// order p, and so every transvection.
import { type Context, type Group, isPrime } from "@permgroup/perm-core";
import { factsOf } from "../facts.ts";
import type { Level } from "../level.ts";
import { affineSpace, shiftsOfLine } from "./affine.ts";
import { descend, type Stream } from "./descent.ts";
import { projectiveSpace } from "./projective.ts";
import type { Shape, Space } from "./space.ts";

/** Past this degree, PSL(d,p) is simple, has one name by its order, and is not that exception. */
export const EXCEPTIONAL_DEGREE: number = 16;

/** The projective spaces with so many points, and the affine ones of dimension 3 or more. */
export function shapesOf(degree: number): Shape[] {
  const shapes: Shape[] = [];
  for (let d = 2; degree > EXCEPTIONAL_DEGREE && 2 ** d - 1 <= degree; d++) {
    const p = d > 2 ? Math.floor(degree ** (1 / (d - 1))) : degree - 1;
    if ((p ** d - 1) / (p - 1) === degree && isPrime(p)) shapes.unshift({ p, d, projective: true });
    const root = Math.round(degree ** (1 / d));
    if (d > 2 && root ** d === degree && isPrime(root)) shapes.unshift({ p: root, d, projective: false });
  }
  return shapes;
}

function affineSpecialSpace(
  group: Group,
  shape: Shape,
  levels: Level[],
  next: Stream,
  context: Context,
): Space | undefined {
  // The stabilizer of two points is transitive on those outside their line.
  if (!descend(levels, next, 3, group.degree - shape.p, context)) return undefined;
  for (const t of shiftsOfLine(levels, next, shape.p)) {
    const space = affineSpace(group, shape, t, context);
    if (space) return space;
  }
  return undefined;
}

/**
 * One try at the given shapes. A success is proved and recorded, and gives the order; a miss only costs time. Either way,
 * `levels` gets the start of a draft.
 */
export function recognizeLinear(
  group: Group,
  shapes: readonly Shape[],
  levels: Level[],
  next: Stream,
  context: Context,
): bigint | undefined {
  const first = shapes.length > 0 && descend(levels, next, 3, group.degree, context);
  const second = first && descend(levels, first, 3, group.degree - 1, context);
  if (!second) return undefined;
  for (const shape of shapes) {
    const space = shape.projective
      ? projectiveSpace(group, shape, levels, [first, second], context)
      : affineSpecialSpace(group, shape, levels, second, context);
    if (space) {
      Object.assign(factsOf(group), { order: space.order, systems: [] });
      return space.order;
    }
    levels.length = 2;
  }
  return undefined;
}
