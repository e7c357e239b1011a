export { normalClosure } from "@permgroup/schreier-sims";
export type { Colour } from "./colourings.ts";
export {
  colouringStabilizer,
  colouringTransporter,
  setStabilizer,
  setTransporter,
  tupleStabilizer,
  tupleTransporter,
} from "./colourings.ts";
export type { ElementOrGroup } from "./conjugation.ts";
export { centralizer, conjugatingElement, normalizer } from "./conjugation.ts";
export { core } from "./core.ts";
export type { SearchMethod, SearchOptions } from "./engines.ts";
export type { AutomorphismOptions, IsomorphismOptions } from "./graphs.ts";
export { graphAutomorphisms, graphIsomorphism, structureAutomorphisms } from "./graphs.ts";
export { intersection } from "./intersection.ts";
export type { Coset, FoundCoset, PointColouring, TupleColouring } from "./luks/index.ts";
export { colourPreservingCoset, polycyclicStabilizer } from "./luks/index.ts";
export { partitionStabilizer, partitionTransporter } from "./partitions.ts";
export type { ColouredStructure } from "./structures/tuples.ts";
export { searchParts } from "./task.ts";
export type { Graph } from "./weighted-graph.ts";
