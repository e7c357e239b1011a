// The vector space of a primitive solvable group (§4.1). A vector is numbered by its entries, as digits in base p.
import {
  type Field,
  finiteField,
  identityMatrix,
  invertMatrix,
  type Matrix,
  multiplyMatrices,
  type Vector,
} from "@permgroup/finite-field";
import {
  type Context,
  commutator,
  commute,
  conjugate,
  type Group,
  inverse,
  isIdentity,
  isTransitive,
  multiply,
  type Permutation,
  primePower,
  trustedGroup,
  trustedPermutation,
} from "@permgroup/perm-core";
import { type PrimeStep, regularAbelianSocle } from "@permgroup/schreier-sims";

/** An irreducible group of matrices over a prime field. */
export interface LinearGroup {
  readonly field: Field;
  readonly dimension: number;
  readonly matrices: readonly Matrix[];
}

/** All translations, extended by a linear group. */
export interface AffineGroup extends LinearGroup {
  /** The point that each vector stands for. */
  readonly pointOf: Permutation;
}

export function vectorOf(index: number, p: number, dimension: number): Vector {
  const vector = new Int32Array(dimension);
  for (let i = 0, rest = index; i < dimension; i++, rest = Math.floor(rest / p)) vector[i] = rest % p;
  return vector;
}

/** What an invertible matrix does to the vectors' numbers. Cost: their count × the dimension. */
export function linearPermutation(p: number, matrix: Matrix): Permutation {
  const images = new Int32Array(p ** matrix.length);
  const entries = new Int32Array(images.length);
  for (let column = 0, place = 1; column < matrix.length; column++, place *= p) {
    for (let row = 0, unit = 1; row < matrix.length; row++, unit *= p) {
      const step = matrix[row][column];
      for (let i = unit; i < unit * p; i++) {
        const sum = entries[i - unit] + step;
        entries[i] = sum < p ? sum : sum - p;
        images[i] += entries[i] * place;
      }
    }
  }
  return trustedPermutation(images);
}

/** The linear group, as it permutes the vectors' numbers. */
export function onVectors({ field: { size: p }, dimension, matrices }: LinearGroup): Group {
  return trustedGroup(
    p ** dimension,
    matrices.map((matrix: Matrix): Permutation => linearPermutation(p, matrix)),
  );
}

/** The translations by the unit vectors. */
export function translations(p: number, dimension: number): PrimeStep[] {
  return Array.from({ length: dimension }, (_: unknown, axis: number): PrimeStep => {
    const images = new Int32Array(p ** dimension);
    const unit = p ** axis;
    for (let start = 0; start < images.length; start += unit * p) {
      for (let i = start; i < start + unit * (p - 1); i++) images[i] = i + unit;
      for (let i = start; i < start + unit; i++) images[i + unit * (p - 1)] = i;
    }
    return { generator: trustedPermutation(images), prime: p };
  });
}

/** Numbers the points by a basis of a regular elementary abelian group, with point 0 as the zero vector. */
function coordinates({ degree, generators }: Group, p: number): Permutation {
  const pointOf = new Int32Array(degree);
  const reached = new Uint8Array(degree).fill(1, 0, 1);
  let size = 1;
  for (const t of generators) {
    if (reached[t[0]]) continue;
    for (let i = size; i < size * p; i++) {
      pointOf[i] = t[pointOf[i - size]];
      reached[pointOf[i]] = 1;
    }
    size *= p;
  }
  return trustedPermutation(pointOf);
}

/**
 * The translations of a transitive subgroup of AGL(1,p), without a stabilizer chain: they are its elements without a
 * fixed point, and hold its commutators. Undefined for any other transitive group of prime degree.
 */
function translationsOfLine({ degree, generators }: Group): Group | undefined {
  const first = generators.find((g: Permutation): boolean => !isIdentity(g)) as Permutation;
  const other = generators.find((g: Permutation): boolean => !commute(first, g));
  const t = other ? commutator(first, other) : first;
  const line = trustedGroup(degree, [t]);
  // A p-cycle commutes only with its powers.
  const normal = (): boolean => generators.every((g: Permutation): boolean => commute(t, conjugate(t, g)));
  return isTransitive(line) && normal() ? line : undefined;
}

/** A primitive group as an affine one; undefined if it has no regular abelian normal subgroup. */
export function affineGroup(group: Group, context: Context): AffineGroup | undefined {
  const power = primePower(group.degree);
  if (!power) return undefined;
  const { prime: p, exponent: dimension } = power;
  const socle = dimension === 1 ? translationsOfLine(group) : regularAbelianSocle(group, context);
  if (!socle) return undefined;
  const pointOf = coordinates(socle, p);
  const indexOf = inverse(pointOf);
  const matrices = new Map<string, Matrix>();
  for (const g of group.generators) {
    const shift = vectorOf(indexOf[g[0]], p, dimension);
    const matrix = Array.from({ length: dimension }, (_: unknown, axis: number): Vector => {
      const image = vectorOf(indexOf[g[pointOf[p ** axis]]], p, dimension);
      return image.map((entry: number, i: number): number => (entry - shift[i] + p) % p);
    });
    matrices.set(matrix.join(), matrix);
  }
  matrices.delete(identityMatrix(dimension).join());
  return { field: finiteField(p), dimension, matrices: [...matrices.values()], pointOf };
}

export function inverseOf(field: Field, invertible: Matrix): Matrix {
  return invertMatrix(field, invertible) as Matrix;
}

/** The same group in another basis, given by its rows. */
export function inBasis({ field, dimension, matrices, pointOf }: AffineGroup, basis: Matrix): AffineGroup {
  const back = inverseOf(field, basis);
  return {
    field,
    dimension,
    matrices: matrices.map((h: Matrix): Matrix => multiplyMatrices(field, multiplyMatrices(field, basis, h), back)),
    pointOf: multiply(linearPermutation(field.size, basis), pointOf),
  };
}
