import { type Field, fieldInverse, fieldMultiply, fieldNegate } from "./field.ts";
import { addMultiple, applyMatrix, type Matrix, type Vector } from "./matrix.ts";

/** A basis in semi-echelon form: row i starts with a 1 in column `pivots[i]`, where all later rows have 0. */
export interface Subspace {
  readonly basis: Vector[];
  readonly pivots: number[];
}

/** The zero subspace, to be grown by `extendSubspace`. */
export function emptySubspace(): Subspace {
  return { basis: [], pivots: [] };
}

/**
 * Subtracts multiples of the basis from `vector`, in place, until it is 0 in every pivot column. Returns the first
 * column where it is not 0, or −1 if it lay in the subspace. The multiples are written to `coefficients`.
 */
export function reduceVector(field: Field, { basis, pivots }: Subspace, vector: Vector, coefficients?: Vector): number {
  for (let i = 0; i < basis.length; i++) {
    const entry = vector[pivots[i]];
    if (coefficients) coefficients[i] = entry;
    if (entry !== 0) addMultiple(field, vector, basis[i], fieldNegate(field, entry), pivots[i]);
  }
  for (let i = 0; i < vector.length; i++) if (vector[i] !== 0) return i;
  return -1;
}

/** Scales a reduced vector, in place, and makes it the next row of the basis. */
export function appendReduced(field: Field, space: Subspace, vector: Vector, pivot: number): void {
  if (vector[pivot] !== 1) {
    const scalar = fieldInverse(field, vector[pivot]);
    for (let i = pivot; i < vector.length; i++) vector[i] = fieldMultiply(field, scalar, vector[i]);
  }
  space.basis.push(vector);
  space.pivots.push(pivot);
}

/** Adds a vector to the subspace, in place, and tells whether it grew. The vector is not changed. */
export function extendSubspace(field: Field, space: Subspace, vector: ArrayLike<number>): boolean {
  const rest = new Int32Array(vector);
  const pivot = reduceVector(field, space, rest);
  if (pivot >= 0) appendReduced(field, space, rest, pivot);
  return pivot >= 0;
}

/** The least subspace that holds the seeds and is invariant under the matrices. Cost: matrices × dimension³. */
export function spin(field: Field, matrices: readonly Matrix[], seeds: readonly ArrayLike<number>[]): Subspace {
  const space = emptySubspace();
  for (const seed of seeds) extendSubspace(field, space, seed);
  for (const vector of space.basis) {
    for (const matrix of matrices) {
      if (space.basis.length === vector.length) return space;
      extendSubspace(field, space, applyMatrix(field, vector, matrix));
    }
  }
  return space;
}
