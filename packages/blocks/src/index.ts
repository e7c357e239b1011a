export {
  blockSystemChain,
  isPrimitive,
  maximalBlockSystem,
  minimalBlockSystem,
  minimalBlocks,
  smallestBlockSystem,
} from "./block-systems.ts";
export type { WreathElement, WreathEmbedding } from "./wreath-embedding.ts";
export { embedInWreath } from "./wreath-embedding.ts";
