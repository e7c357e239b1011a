export { center, centralizerOfNormalized } from "./centralizer.ts";
export { coreOfColorAutomorphisms } from "./color-core.ts";
export type { FactorRepresentation, RepresentedSeries } from "./composition.ts";
export { compositionFactors, compositionSeries } from "./composition.ts";
export { MAX_MOVED_POINTS } from "./limit.ts";
export { isSimple, properNormalSubgroup, simplicityStep } from "./normal-subgroup.ts";
export { normalSubgroupFromKernels, solvableNormalSubgroup } from "./solvable-normal.ts";
export type { StepOutcome } from "./test-action.ts";
