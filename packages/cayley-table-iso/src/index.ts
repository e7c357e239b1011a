export type { CanonicalForm, CanonicalOptions, IsomorphismClass } from "./canonical/form.ts";
export { canonical, classify } from "./canonical/form.ts";
export type {
  AutomorphismOptions,
  Isomorphism,
  IsomorphismCoset,
  IsomorphismOptions,
  NotIsomorphic,
  TableMethod,
} from "./isomorphism.ts";
export { automorphisms, isomorphism, isomorphismCoset } from "./isomorphism.ts";
export type { Automorphisms } from "./search/automorphisms.ts";
export type { GroupTable } from "./table/permutations.ts";
export { regularGroup, tableOfGroup } from "./table/permutations.ts";
export type { SeriesLike } from "./table/series.ts";
export { allCompositionSeries, checkSeries, compositionSeries } from "./table/series.ts";
export type { CayleyTable, LabelOptions, TableLike } from "./table/table.ts";
export { MAX_TABLE_ORDER, tableRows, toTable } from "./table/table.ts";
