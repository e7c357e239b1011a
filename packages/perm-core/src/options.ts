import { inputError } from "./errors.ts";
import { type RandomSource, randomSource } from "./random-source.ts";

/** What a long computation is doing; `done` and `total` count its steps where they are known. */
export interface Progress {
  readonly task: string;
  readonly done?: number;
  readonly total?: number;
}

/** The last argument of every function that may run long. */
export interface Options {
  /** Changes the time taken and the generators chosen, never an order, a name or a verdict. Default 1. */
  readonly seed?: number;
  /** Called often from long loops; throw from it to cancel. */
  readonly checkpoint?: () => void;
  readonly onProgress?: (progress: Progress) => void;
}

/** Options with their defaults and one stream of random numbers. Pass it on as options to share the stream. */
export interface Context extends Required<Options> {
  readonly random: RandomSource;
}

function ignore(): void {}

/** The context for some options. One that is made from a context shares its stream, and drops any other fields. */
export function contextOf(options: Options & Partial<Context> = {}): Context {
  const { seed = 1, checkpoint = ignore, onProgress = ignore, random } = options;
  if (!Number.isSafeInteger(seed)) throw inputError("bad-seed", `the seed must be an integer, not ${String(seed)}`);
  return { seed, checkpoint, onProgress, random: random ?? randomSource(seed) };
}
