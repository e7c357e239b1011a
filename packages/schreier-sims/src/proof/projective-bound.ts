// An upper bound from a recognized projective space over a prime field. Coordinates and matrices are guessed, then checked.

import {
  applyMatrix,
  type Field,
  fieldInverse,
  fieldMultiply,
  fieldPower,
  finiteField,
  invertMatrix,
  type Matrix,
  multiplyMatrices,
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
import { determinant, orderWithDeterminants, pointsOfVectors, writeDigits } from "./linear-bound.ts";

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
    const targets = frame.map((point: number): Vector => vectorOf(g[point]));
    const [fromSource, fromTarget] = [invertMatrix(field, frame.map(vectorOf)), invertMatrix(field, targets)];
    if (!fromSource || !fromTarget) continue;
    if (field.size === 2) return multiplyMatrices(field, fromSource, targets);
    for (let last = 0; last < 2 ** d; last++) {
      const point = pick();
      const [before, after] = [
        applyMatrix(field, vectorOf(point), fromSource),
        applyMatrix(field, vectorOf(g[point]), fromTarget),
      ];
      if (before.includes(0) || after.includes(0)) continue;
      const scaled = targets.map((row: Vector, i: number): Vector => {
        const scale = fieldMultiply(field, after[i], fieldInverse(field, before[i]));
        return row.map((entry: number): number => fieldMultiply(field, entry, scale));
      });
      return multiplyMatrices(field, fromSource, scaled);
    }
  }
  return undefined;
}

/** Checks that g acts on a point as the matrix does. If the image has no coordinates yet, gives it them and lists it. */
function followsMatrix(
  { field, d, vectors, atInfinity }: ProjectiveSpace,
  matrix: Matrix,
  g: Permutation,
  point: number,
  image: Int32Array,
): boolean {
  const p = field.size;
  let lead = 0;
  for (let j = 0; j < d; j++) {
    let sum = 0;
    for (let i = 0; i < d; i++) sum += vectors[point * d + i] * matrix[i][j];
    image[j] = sum - Math.floor(sum / p) * p;
    if (image[j] !== 0) lead = image[j];
  }
  const at = g[point] * d;
  let [isKnown, agrees] = [false, true];
  for (let j = 0; j < d; j++) {
    isKnown ||= vectors[at + j] !== 0;
    agrees &&= fieldMultiply(field, vectors[at + j], lead) === image[j];
  }
  if (isKnown) return agrees;
  for (let j = 0; j < d; j++) vectors[at + j] = fieldMultiply(field, image[j], fieldInverse(field, lead));
  atInfinity.push(g[point]);
  return true;
}

/**
 * The proof, for a transitive group: every generator acts on every point as its matrix does. The points then have
 * different coordinates, since each vector is taken equally often and over half of the points took different ones.
 */
function actsByMatrices(group: Group, space: ProjectiveSpace, matrices: readonly Matrix[], context: Context): boolean {
  const image = new Int32Array(space.d);
  const { affine, atInfinity } = space;
  for (let i = 0; i < affine.length + atInfinity.length; i++) {
    if (i % 4096 === 0) context.checkpoint();
    const point = i < affine.length ? affine[i] : atInfinity[i - affine.length];
    for (let j = 0; j < matrices.length; j++) {
      if (!followsMatrix(space, matrices[j], group.generators[j], point, image)) return false;
    }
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
  for (let code = 0; code < affine.length; code++) {
    if (space.vectors[affine[code] * d + d - 1] === 1) return undefined;
    writeDigits(code, p, space.vectors, affine[code] * d);
    space.vectors[affine[code] * d + d - 1] = 1;
  }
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
    ...matrices.map((matrix: Matrix): number => determinant(field, matrix)),
  ];
  return orderWithDeterminants(field, d, determinants) / BigInt(p - 1);
}
