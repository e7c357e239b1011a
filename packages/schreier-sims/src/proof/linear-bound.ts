// A group of matrices over a prime field is no larger than the special linear group times the group of its generators'
// determinants. That bounds the order of an affine group.
import {
  addMultiple,
  type Field,
  fieldInverse,
  fieldMultiply,
  fieldNegate,
  fieldPower,
  primeField,
  type Vector,
} from "@permgroup/finite-field";
import {
  type Group,
  inverse,
  type Permutation,
  primeFactors,
  primePower,
  trustedPermutation,
} from "@permgroup/perm-core";

/** The point with each vector, written as a number in base p, given independent commuting elements of order p. */
export function pointsOfVectors(translations: readonly Permutation[], origin: number, p: number): Int32Array {
  const points = new Int32Array(p ** translations.length);
  points[0] = origin;
  for (let i = 0, step = 1; i < translations.length; i++, step *= p) {
    for (let code = step; code < step * p; code++) points[code] = translations[i][points[code - step]];
  }
  return points;
}

/** The d digits of a number in base p, the least first. */
export function digitsOf(code: number, p: number, d: number): Vector {
  return new Int32Array(d).map((_: number, i: number): number => Math.floor(code / p ** i) % p);
}

/** Row operations, in place, that turn the square on the left of the rows into the identity. Returns its determinant. */
export function reduceRows(field: Field, rows: readonly Vector[]): number {
  let product = 1;
  for (let i = 0; i < rows.length; i++) {
    const pivot = rows.findIndex((row: Vector, j: number): boolean => j >= i && row[i] !== 0);
    if (pivot < 0) return 0;
    if (pivot > i) addMultiple(field, rows[i], rows[pivot], 1);
    product = fieldMultiply(field, product, rows[i][i]);
    addMultiple(field, rows[i], rows[i], fieldInverse(field, rows[i][i]) - 1);
    for (const row of rows) if (row !== rows[i]) addMultiple(field, row, rows[i], fieldNegate(field, row[i]));
  }
  return product;
}

/** The order of the matrices of GL(d,p) whose determinant lies in the group that these generate. */
export function orderWithDeterminants(field: Field, d: number, determinants: readonly number[]): bigint {
  const p = BigInt(field.size);
  let units = field.size - 1;
  for (const prime of primeFactors(units)) {
    if (determinants.every((a: number): boolean => fieldPower(field, a, units / prime) === 1)) units /= prime;
  }
  let size = BigInt(units) * p ** BigInt((d * (d - 1)) / 2);
  for (let i = 2n; i <= d; i++) size *= p ** i - 1n;
  return size;
}

/** For a group whose translations are a proved normal subgroup, so that its generators are affine maps. */
export function affineBound(group: Group, translations: Group): bigint | undefined {
  const space = primePower(group.degree);
  if (space?.exponent !== translations.generators.length) return undefined;
  const { prime: p, exponent: d } = space;
  const field = primeField(p);
  const points = pointsOfVectors(translations.generators, 0, p);
  const codes = inverse(trustedPermutation(points));
  const vectorOf = (point: number): Vector => digitsOf(codes[point], p, d);
  const determinants = group.generators.map((g: Permutation): number => {
    const rows = translations.generators.map((t: Permutation): Vector => vectorOf(g[t[0]]));
    for (const row of rows) addMultiple(field, row, vectorOf(g[0]), p - 1);
    return reduceRows(field, rows);
  });
  return BigInt(group.degree) * orderWithDeterminants(field, d, determinants);
}
