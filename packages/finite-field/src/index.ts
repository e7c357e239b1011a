export { echelonForm, invertMatrix, nullSpace, solveLinear } from "./elimination.ts";
export type { Field } from "./field.ts";
export { fieldAdd, fieldInverse, fieldMultiply, fieldNegate, fieldPower, finiteField } from "./field.ts";
export type { Matrix, MatrixLike, Vector } from "./matrix.ts";
export { addMultiple, applyMatrix, identityMatrix, multiplyMatrices, toMatrix, transpose } from "./matrix.ts";
export type { Subspace } from "./subspace.ts";
export { emptySubspace, extendSubspace, reduceVector, spin } from "./subspace.ts";
