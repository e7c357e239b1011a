export type { CompositionMethod, CompositionOptions } from "./methods.ts";
export { compositionFactors, compositionSeries, isSimple } from "./methods.ts";
