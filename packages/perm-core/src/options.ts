import { inputError } from "./errors.ts";
import { type RandomSource, randomSource } from "./random-source.ts";

/** What a long computation is doing; `done` and `total` count its steps where they are known. */
export interface Progress {
  readonly task: string;
  readonly done?: number;
  readonly total?: number;
}

/**
 * A long proof or search that splits into independent parts, as data for `postMessage`. Its other fields are private,
 * and only the same version of the package that made it can read them.
 */
export interface Task {
  readonly kind: "proof" | "search";
}

/** A task's numbered parts. Each can be tested alone, on any thread. */
export interface Parts {
  readonly count: number;
  readonly test: (index: number) => boolean;
}

/** The last argument of every function that may run long. */
export interface Options {
  /** Changes the time taken and the generators chosen, never an order, a name or a verdict. Default 1. */
  readonly seed?: number;
  /** Called often from long loops; throw from it to cancel. */
  readonly checkpoint?: () => void;
  readonly onProgress?: (progress: Progress) => void;
  /**
   * Tests a task's parts on other threads, and waits. It must return the least index whose test is true, or −1 if there
   * is none; a wrong −1 makes the answer wrong.
   */
  readonly share?: (task: Task) => number;
}

/** Options with their defaults and one stream of random numbers. Pass it on as options to share the stream. */
export interface Context extends Required<Omit<Options, "share">>, Pick<Options, "share"> {
  readonly random: RandomSource;
}

function ignore(): void {}

/** The context for some options. One that is made from a context shares its stream, and drops any other fields. */
export function contextOf(options: Options & Partial<Context> = {}): Context {
  const { seed = 1, checkpoint = ignore, onProgress = ignore, share, random } = options;
  if (!Number.isSafeInteger(seed)) throw inputError("bad-seed", `the seed must be an integer, not ${String(seed)}`);
  return { seed, checkpoint, onProgress, share, random: random ?? randomSource(seed) };
}
