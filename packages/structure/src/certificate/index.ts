export type { Certificate } from "./format.ts";
export { toCertificate } from "./format.ts";
export type { VerifiedFactor } from "./verify.ts";
export { verifyCertificate } from "./verify.ts";
