export type { ClosureOptions } from "./closures.ts";
export { isKClosed, kClosure, twoClosure } from "./closures.ts";
export type { Orbitals } from "./orbitals.ts";
export { orbitalOf, orbitalPairs, orbitalRow, orbitals } from "./orbitals.ts";
