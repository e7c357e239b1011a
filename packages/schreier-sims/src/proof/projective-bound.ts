// An upper bound from a recognized projective space over a prime field. Coordinates and matrices are guessed, then checked.

import {
  addMultiple,
  applyMatrix,
  type Field,
  fieldInverse,
  fieldMultiply,
  fieldPower,
  finiteField,
  identityMatrix,
  type Matrix,
  type Vector,
} from "@permgroup/finite-field";
import {
  type Context,
  commutator,
  type Group,
  isPrime,
  type Permutation,
  productReplacement,
  traceToRoot,
  wordFromRoot,
} from "@permgroup/perm-core";
import { type Chain, randomChainElement } from "../chain.ts";
import { createDraft, feed } from "../draft.ts";
import { levelTree } from "../level.ts";
import { orderWithDeterminants, pointsOfVectors, reduceRows, writeDigits } from "./linear-bound.ts";

/** Guessed homogeneous coordinates, d for each point. A point's last nonzero coordinate is 1; all 0 means none yet. */
interface ProjectiveSpace {
  readonly field: Field;
  readonly d: number;
  readonly vectors: Int32Array;
  /** The points outside a hyperplane, which have their coordinates from the start. */
  readonly affine: Int32Array;
  /** The points of the hyperplane that have theirs so far. */
  readonly atInfinity: number[];
}

/**
 * The stabilizer of d − 1 points in general position fixes a hyperplane. Its elements of order p are the translations of
 * the other points, and for p > 2 they are its commutators.
 */
function guessTranslations(chain: Chain, p: number, d: number, context: Context): Permutation[] | undefined {
  const stabilizer: Chain = { degree: chain.degree, levels: chain.levels.slice(d - 1) };
  const origin = stabilizer.levels[0].point;
  const next = (): Permutation => randomChainElement(stabilizer, context.random);
  const found: Permutation[] = [];
  for (let tries = 0; tries < 4 * d + 16 && found.length < d - 1; tries++) {
    const t = p === 2 ? next() : commutator(next(), next());
    if (!pointsOfVectors(found, origin, p).includes(t[origin])) found.push(t);
  }
  return found.length === d - 1 ? found : undefined;
}

/**
 * Over GF(2), the affine points with affine images lie in a hyperplane and do not determine a matrix. But a line has just
 * one more point, their sum, and the stabilizer of the first two base points shows which.
 */
function addSums({ d, vectors, affine, atInfinity }: ProjectiveSpace, { levels }: Chain): void {
  const [first, second] = [levelTree(levels[0]), levelTree(levels[1])];
  const third = second.points
    .subarray(1, second.size)
    .find((point: number): boolean => levels[2].generators.every((g: Permutation): boolean => g[point] === point));
  const toOrigin = wordFromRoot(first, affine[0]);
  for (let code = 1; code < affine.length && third !== undefined; code++) {
    const word = [...wordFromRoot(second, traceToRoot(first, affine[0], affine[code])), ...toOrigin];
    const sum = word.reduce((point: number, g: Permutation): number => g[point], third);
    if (vectors.subarray(sum * d, sum * d + d).includes(1)) return;
    writeDigits(code, 2, vectors, sum * d);
    atInfinity.push(sum);
  }
}

/** The matrix a⁻¹ · b, unless a is singular. */
function leftQuotient(field: Field, a: Matrix, b: Matrix): Vector[] | undefined {
  const rows = a.map((row: Vector, i: number): Vector => Int32Array.of(...row, ...b[i]));
  return reduceRows(field, rows) === 0 ? undefined : rows.map((row: Vector): Vector => row.slice(a.length));
}

/** The matrix that maps d + 1 random points in general position as g does; over GF(2), d points suffice. */
function guessMatrix(
  { field, d, vectors, affine }: ProjectiveSpace,
  g: Permutation,
  context: Context,
): Matrix | undefined {
  const vectorOf = (point: number): Vector => vectors.slice(point * d, point * d + d);
  function pick(): number {
    let point = affine[context.random(affine.length)];
    for (let tries = 0; tries < 64 && !vectorOf(g[point]).some(Boolean); tries++)
      point = affine[context.random(affine.length)];
    return point;
  }
  for (let tries = 0; tries < 64; tries++) {
    const frame = Array.from({ length: d }, pick);
    const sources = frame.map(vectorOf);
    const targets = frame.map((point: number): Vector => vectorOf(g[point]));
    const fromSource = leftQuotient(field, sources, identityMatrix(d));
    const fromTarget = leftQuotient(field, targets, identityMatrix(d));
    if (!fromSource || !fromTarget) continue;
    if (field.size === 2) return leftQuotient(field, sources, targets);
    for (let last = 0; last < 2 ** d; last++) {
      const point = pick();
      const before = applyMatrix(field, vectorOf(point), fromSource);
      const after = applyMatrix(field, vectorOf(g[point]), fromTarget);
      if (before.includes(0) || after.includes(0)) continue;
      const scaled = targets.map((row: Vector, i: number): Vector => {
        const scale = fieldMultiply(field, after[i], fieldInverse(field, before[i]));
        return row.map((entry: number): number => fieldMultiply(field, entry, scale));
      });
      return leftQuotient(field, sources, scaled);
    }
  }
  return undefined;
}

/**
 * Whether the vector at `from`, times a matrix given row by row, is a multiple of the vector at `to`. Leaves the product
 * in `image`.
 */
function mapsTo(
  p: number,
  vectors: Int32Array,
  from: number,
  to: number,
  entries: Int32Array,
  image: Int32Array,
): boolean {
  const d = image.length;
  let lead = 0;
  let agrees = true;
  for (let j = d - 1; j >= 0; j--) {
    let sum = 0;
    for (let i = 0; i < d; i++) sum += vectors[from + i] * entries[i * d + j];
    image[j] = sum - Math.floor(sum / p) * p;
    lead ||= image[j];
    // Before the last nonzero entry, there is no multiple to compare with.
    const multiple = vectors[to + j] * (lead || 1);
    if (multiple - Math.floor(multiple / p) * p !== image[j]) agrees = false;
  }
  return agrees;
}

/** Gives a point the coordinates of a vector, unless it has some already. */
function placePoint({ field, d, vectors, atInfinity }: ProjectiveSpace, point: number, vector: Vector): boolean {
  const own = vectors.subarray(point * d, point * d + d);
  if (own.includes(1)) return false;
  addMultiple(field, own, vector, fieldInverse(field, vector.findLast(Boolean) as number));
  atInfinity.push(point);
  return true;
}

/**
 * The proof, for a transitive group: every generator acts on every point as its matrix does. The points then have
 * different coordinates, since each vector is taken equally often and over half of the points took different ones.
 */
function actsByMatrices(group: Group, space: ProjectiveSpace, matrices: readonly Matrix[], context: Context): boolean {
  const { field, d, vectors, affine, atInfinity } = space;
  const image = new Int32Array(d);
  const entries = matrices.map(
    (rows: Matrix): Int32Array => new Int32Array(rows.flatMap((row: Vector): number[] => [...row])),
  );
  const follows = (point: number): boolean => {
    if (point % 4096 === 0) context.checkpoint();
    for (let j = 0; j < entries.length; j++) {
      const to = group.generators[j][point];
      if (!mapsTo(field.size, vectors, point * d, to * d, entries[j], image) && !placePoint(space, to, image))
        return false;
    }
    return true;
  };
  if (!affine.every(follows)) return false;
  for (const point of atInfinity) if (!follows(point)) return false;
  return true;
}

/** Gives the affine points their coordinates. False if one is listed twice. */
function placeAffinePoints(affine: Int32Array, p: number, d: number, vectors: Int32Array): boolean {
  for (let code = 0; code < affine.length; code++) {
    if (vectors[affine[code] * d + d - 1]++ !== 0) return false;
    writeDigits(code, p, vectors, affine[code] * d);
  }
  return true;
}

/** The pairs p, d for which the degree is that of a projective space. */
function projectiveShapes(degree: number): [number, number][] {
  const shapes: [number, number][] = [];
  for (let d = 2; 2 ** d - 1 <= degree; d++) {
    const p = d === 2 ? degree - 1 : Math.floor(degree ** (1 / (d - 1)));
    if ((p ** d - 1) / (p - 1) === degree && isPrime(p)) shapes.push([p, d]);
  }
  return shapes;
}

/** For a transitive group with a draft like that of PSL(d,p): a bound, if it does act by matrices. */
export function projectiveBound(group: Group, given: Chain, context: Context): bigint | undefined {
  const shapes = projectiveShapes(group.degree);
  for (let tries = 0, chain = given; shapes.length > 0 && tries < 3; tries++) {
    if (tries > 0) {
      // The base was not in general position, which is rare.
      const draft = createDraft(group.degree);
      feed(
        draft,
        productReplacement(group, context),
        { patience: 1, isDone: (): boolean => draft.levels.length > given.levels.length + 1 },
        context,
      );
      chain = draft;
    }
    const shape = shapes.find(([p, d]: [number, number]): boolean => chain.levels[d - 1]?.size === p ** (d - 1));
    if (shape) return boundInSpace(group, chain, shape, context);
  }
  return undefined;
}

function boundInSpace(group: Group, chain: Chain, [p, d]: [number, number], context: Context): bigint | undefined {
  const translations = guessTranslations(chain, p, d, context);
  if (!translations) return undefined;
  const field = finiteField(p);
  const affine = pointsOfVectors(translations, chain.levels[d - 1].point, p);
  const space: ProjectiveSpace = { field, d, affine, atInfinity: [], vectors: new Int32Array(group.degree * d) };
  if (!placeAffinePoints(affine, p, d, space.vectors)) return undefined;
  if (p === 2 && d > 2) addSums(space, chain);
  const matrices: Matrix[] = [];
  for (const g of group.generators) {
    const matrix = guessMatrix(space, g, context);
    if (!matrix) return undefined;
    matrices.push(matrix);
  }
  if (!actsByMatrices(group, space, matrices, context)) return undefined;
  const determinants = [
    fieldPower(field, field.primitiveElement, d),
    ...matrices.map((matrix: Matrix): number => reduceRows(field, matrix)),
  ];
  return orderWithDeterminants(field, d, determinants) / BigInt(p - 1);
}
