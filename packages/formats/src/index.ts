export type { Position } from "./errors.ts";
export * from "./graphs/index.ts";
export type { Numbering } from "./numbering.ts";
export { formatPermutation, formatPoint } from "./write/cycles.ts";
