export { centralizerOfNormalized } from "./centralizer.ts";
