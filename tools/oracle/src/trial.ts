import { CutOff, cpuSeconds, type Gap, UsageError } from "@permgroup/harness";
import { randomSource } from "@permgroup/perm-core";
import { Disagreement, type Suite } from "./suite.ts";

/** One input with the seed of our random choices: all that a replay needs. */
export interface Trial {
  readonly suite: string;
  readonly seed: number;
  readonly input: unknown;
}

export interface Verdict {
  /** "skipped" if the peer was cut off. */
  readonly result: "agreed" | "failed" | "skipped";
  /** Of a failure: two failures are alike if this is the same. */
  readonly subject?: string;
  readonly message?: string;
  /** Our CPU time. */
  readonly seconds: number;
}

const TOO_SLOW = "too slow";
const MOST_SHRINK_TRIALS = 300;
/** Reading the CPU clock is a system call, so checkpoints do it only this often. */
const CLOCK_INTERVAL_MS = 100;

function deadline(seconds: number): () => void {
  const end = cpuSeconds() + seconds;
  let next = 0;
  return (): void => {
    if (Date.now() < next) return;
    next = Date.now() + CLOCK_INTERVAL_MS;
    if (cpuSeconds() > end) throw new Disagreement(TOO_SLOW, `no answer after ${seconds} s`);
  };
}

/** Undefined if GAP was cut off while it made the input. */
export async function freshTrial(suite: Suite, seed: number, gap: Gap): Promise<Trial | undefined> {
  try {
    return { suite: suite.name, seed, input: await suite.generate(randomSource(seed), gap) };
  } catch (error) {
    if (error instanceof CutOff) return undefined;
    throw error;
  }
}

export async function judge(suite: Suite, { input, seed }: Trial, gap: Gap, limit: number): Promise<Verdict> {
  const start = cpuSeconds();
  try {
    await suite.check(structuredClone(input), { gap, options: { seed, checkpoint: deadline(limit) } });
    return { result: "agreed", seconds: cpuSeconds() - start };
  } catch (thrown) {
    if (thrown instanceof UsageError) throw thrown;
    const seconds = cpuSeconds() - start;
    if (thrown instanceof CutOff) return { result: "skipped", seconds };
    if (thrown instanceof Disagreement) {
      return { result: "failed", subject: thrown.subject, message: thrown.message, seconds };
    }
    const error = thrown instanceof Error ? thrown : new Error(String(thrown));
    return { result: "failed", subject: error.message.replace(/\d+/g, ""), message: error.stack, seconds };
  }
}

/** Moves to a smaller input that fails in the same way, for as long as there is one. */
export async function shrink(
  suite: Suite,
  failure: readonly [Trial, Verdict],
  gap: Gap,
  limit: number,
): Promise<readonly [Trial, Verdict]> {
  let best = failure;
  let budget = failure[1].subject === TOO_SLOW ? 0 : MOST_SHRINK_TRIALS;
  for (let last: typeof best | undefined; last !== best; ) {
    last = best;
    for (const input of suite.shrink?.(best[0].input) ?? []) {
      if (budget-- <= 0) return best;
      const trial = { ...best[0], input };
      const verdict = await judge(suite, trial, gap, limit);
      if (verdict.subject !== best[1].subject) continue;
      best = [trial, verdict];
      break;
    }
  }
  return best;
}
