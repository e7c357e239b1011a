import { isDeepStrictEqual } from "node:util";
import type { Gap } from "@permgroup/harness";
import type { Options, RandomSource } from "@permgroup/perm-core";

export interface Tools {
  readonly gap: Gap;
  /** Pass these to our functions: they hold the trial's seed, and a checkpoint that ends a run that is too long. */
  readonly options: Options;
}

export interface Suite<Input = unknown> {
  readonly name: string;
  readonly description: string;
  /** One long check of a whole family. It runs only when it is named, once, and without a time limit. */
  readonly exhaustive?: boolean;
  /** A fresh input, as data that JSON can hold. */
  generate(random: RandomSource, gap: Gap): Input | Promise<Input>;
  /** Asks both sides, and throws if they differ; see `agree`. */
  check(input: Input, tools: Tools): void | Promise<void>;
  /** Smaller valid inputs, the boldest first; see `smallerGroups`. */
  shrink?(input: Input): Iterable<Input>;
}

/** Checks a suite against its type of input, and then forgets the type, so that all suites fit in one list. */
export function defineSuite<Input>(suite: Suite<Input>): Suite {
  return suite as Suite;
}

/** Our answer and the peer's differ. */
export class Disagreement extends Error {
  readonly subject: string;

  constructor(subject: string, message: string) {
    super(`${subject}: ${message}`);
    this.subject = subject;
  }
}

function show(value: unknown): string {
  const plain = (_: string, part: unknown): unknown => (typeof part === "bigint" ? `${part}n` : part);
  return String(JSON.stringify(value, plain)).slice(0, 400);
}

/** Throws unless the two values are deeply equal. Shrinking keeps to inputs that fail on the same subject. */
export function agree(subject: string, ours: unknown, theirs: unknown): void {
  if (!isDeepStrictEqual(ours, theirs)) throw new Disagreement(subject, `ours ${show(ours)}, theirs ${show(theirs)}`);
}
