export type { SylowOptions } from "./hall.ts";
export { hallConjugator, hallSubgroup } from "./hall.ts";
export { frattiniNormalizer, sylowNormalizer } from "./normalizer.ts";
export { elementOfPrimeOrder, sylowConjugator, sylowCount, sylowSubgroup } from "./sylow.ts";
