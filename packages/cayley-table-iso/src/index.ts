export type { GroupTable } from "./table/permutations.ts";
export { regularGroup, tableOfGroup } from "./table/permutations.ts";
export type { SeriesLike } from "./table/series.ts";
export { allCompositionSeries, checkSeries, compositionSeries } from "./table/series.ts";
export type { CayleyTable, LabelOptions, TableLike } from "./table/table.ts";
export { MAX_TABLE_ORDER, tableRows, toTable } from "./table/table.ts";
