// An upper bound from a recognized projective space over a prime field. Coordinates and matrices are guessed, then checked.

import {
  applyMatrix,
  type Field,
  fieldInverse,
  fieldMultiply,
  fieldPower,
  identityMatrix,
  type Matrix,
  primeField,
  type Vector,
} from "@permgroup/finite-field";
import {
  type Context,
  type Group,
  inverse,
  isPrime,
  multiply,
  type Permutation,
  productReplacement,
  traceToRoot,
  wordFromRoot,
} from "@permgroup/perm-core";
import type { Chain } from "../chain.ts";
import { createDraft, feed } from "../draft.ts";
import { type Level, levelTree } from "../level.ts";
import { digitsOf, orderWithDeterminants, pointsOfVectors, reduceRows } from "./linear-bound.ts";

/** Guessed homogeneous coordinates. */
interface ProjectiveSpace {
  readonly field: Field;
  readonly d: number;
  /** Each point's vector as a number in base p, whose first digit is 1; or 0, for none yet. */
  readonly codes: Int32Array;
  /** The points outside a hyperplane, which have their coordinates from the start. */
  readonly affine: Int32Array;
  /** The points of the hyperplane that have got theirs, and are still to be tested. */
  readonly atInfinity: number[];
}

/**
 * The stabilizer of d − 1 points in general position fixes a hyperplane. Its elements of order p are the translations of
 * the other points, and for p > 2 they are its commutators.
 */
function guessTranslations(chain: Chain, p: number, d: number, context: Context): Permutation[] | undefined {
  const origin = chain.levels[d - 1].point;
  const generators = chain.levels.slice(d - 1).flatMap((level: Level): readonly Permutation[] => level.generators);
  const times = (g: Permutation): Permutation => generators.filter((): number => context.random(2)).reduce(multiply, g);
  const found: Permutation[] = [];
  for (let tries = 0, a = generators[0], b = a; tries < 4 * d + 32 && found.length < d - 1; tries++) {
    a = times(a);
    b = times(b);
    const t = p === 2 ? a : multiply(inverse(multiply(b, a)), multiply(a, b));
    if (!pointsOfVectors(found, origin, p).includes(t[origin])) found.push(t);
  }
  return found.length === d - 1 ? found : undefined;
}

/**
 * Over GF(2), the affine points with affine images lie in a hyperplane and do not determine a matrix. But a line has just
 * one more point, their sum, and the stabilizer of the first two base points shows which.
 */
function addSums({ codes, affine, atInfinity }: ProjectiveSpace, { levels }: Chain): void {
  const [first, second] = [levelTree(levels[0]), levelTree(levels[1])];
  const third = second.points
    .subarray(1, second.size)
    .find((point: number): boolean => levels[2].generators.every((g: Permutation): boolean => g[point] === point));
  const toOrigin = wordFromRoot(first, affine[0]);
  for (let code = 1; code < affine.length && third !== undefined; code++) {
    const word = [...wordFromRoot(second, traceToRoot(first, affine[0], affine[code])), ...toOrigin];
    const sum = word.reduce((point: number, g: Permutation): number => g[point], third);
    if (codes[sum] !== 0) return;
    codes[sum] = code;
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
  { field, d, codes, affine }: ProjectiveSpace,
  g: Permutation,
  context: Context,
): Matrix | undefined {
  const vectorOf = (point: number): Vector => digitsOf(codes[point], field.size, d);
  function pick(): number {
    let point = affine[context.random(affine.length)];
    for (let tries = 0; tries < 64 && codes[g[point]] === 0; tries++) point = affine[context.random(affine.length)];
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
 * The proof, for a transitive group: every generator acts on every point as its matrix does. An image that has no
 * coordinates yet gets them. The points then have different coordinates, since each vector is taken equally often and
 * over half of the points took different ones.
 */
function actsByMatrices(group: Group, space: ProjectiveSpace, matrices: readonly Matrix[], context: Context): boolean {
  const { field, d, codes, atInfinity } = space;
  const p = field.size;
  const digits = new Int32Array(d);
  // One function serves every generator, so that it is compiled once.
  const entries = new Int32Array(d * d);
  let g: Permutation;
  function followsMatrix(point: number): boolean {
    for (let i = 0, rest = codes[point]; i < d; i++, rest = (rest / p) | 0) digits[i] = rest % p;
    let code = 0;
    for (let j = d - 1, scale = 0; j >= 0; j--) {
      let sum = 0;
      for (let i = 0; i < d; i++) sum += digits[i] * entries[i * d + j];
      const entry = (sum - Math.floor(sum / p) * p) | 0;
      if (scale === 0 && entry !== 0) scale = fieldInverse(field, entry);
      code = code * p + fieldMultiply(field, entry, scale);
    }
    if (codes[g[point]] !== 0) return codes[g[point]] === code;
    codes[g[point]] = code;
    return atInfinity.push(g[point]) > 0;
  }
  for (let points = space.affine; points.length > 0; points = new Int32Array(atInfinity.splice(0))) {
    for (let i = 0; i < matrices.length; i++) {
      context.checkpoint();
      g = group.generators[i];
      for (let row = 0; row < d; row++) entries.set(matrices[i][row], row * d);
      if (!points.every(followsMatrix)) return false;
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
  const field = primeField(p);
  const affine = pointsOfVectors(translations, chain.levels[d - 1].point, p);
  const codes = new Int32Array(group.degree);
  affine.forEach((point: number, code: number): void => {
    codes[point] = codes[point] === 0 ? affine.length + code : -1;
  });
  if (codes.includes(-1)) return undefined;
  const space: ProjectiveSpace = { field, d, affine, atInfinity: [], codes };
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
