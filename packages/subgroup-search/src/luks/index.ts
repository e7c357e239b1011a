export type { PointColouring, TupleColouring } from "./colourings.ts";
export type { Coset, FoundCoset } from "./coset.ts";
export { colourPreservingCoset } from "./coset.ts";
export { luksIntersection } from "./intersection.ts";
export { polycyclicStabilizer } from "./polycyclic.ts";
export { luksCentralizer, luksColouringStabilizer, luksColouringTransporter, luksConjugator } from "./uses.ts";
