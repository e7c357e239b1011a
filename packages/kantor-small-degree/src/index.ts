export { compositionFactors } from "./compfy.ts";
export { affineSteps, compositionSeries, compser, diagonalSteps, simpleSteps } from "./compser.ts";
export type { Recurse, Step, Strategy } from "./reduction.ts";
export { cyclicSteps, liftedSteps, seriesByReduction } from "./reduction.ts";
export { faithfulPrimitiveAction, isSimple } from "./simply.ts";
export { MAX_KANTOR_DEGREE } from "./tables.ts";
