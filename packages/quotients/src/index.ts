export { quotientFactors, quotientOrder, quotientSylow } from "./basics.ts";
export { quotientCenter } from "./center.ts";
export { quotientCore } from "./core.ts";
export { quotientIntersection } from "./intersection.ts";
