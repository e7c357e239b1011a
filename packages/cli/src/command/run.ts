// Runs a command. A quick one is answered in the main thread, since starting a worker would double its time.
import { inputError } from "@permgroup/perm-core";
import type { Input } from "../inputs/input.ts";
import type { Operation } from "../operation.ts";
import { requireOperation } from "../operations/index.ts";
import { statOf } from "../runtime/load.ts";
import { destinationOf, writeAll, writePieces } from "../runtime/output.ts";
import { answer, type Job, wordKey } from "./answer.ts";
import { settingsOf, splitArguments, type Words } from "./arguments.ts";
import { commonFlags, type Inputs } from "./flags.ts";

/** After this much computing, the main thread gives up and a worker starts afresh. */
const QUICK_MS: number = 60;
const QUICK_BYTES: number = 100_000;

export function warn({ flags }: Job, message: string): void {
  if (!flags.quiet) writeAll(2, `permgroup: warning: ${message}\n`);
}

function inputsOf({ inputs }: Operation): Inputs {
  const own = Object.entries(inputs).map(([key, input]: [string, Input<unknown>]): [string, Input<unknown>] => [
    wordKey(key),
    input,
  ]);
  return { ...Object.fromEntries(own), ...commonFlags };
}

/** Whether the job is small to read, can be read again, and names no large number. */
function looksQuick({ words, flags }: Job): boolean {
  if (flags.timeLimit !== undefined || flags.output !== undefined) return false;
  return [...words.values()].flat().every((word: string): boolean => {
    const stats = statOf(word);
    return stats
      ? stats.isFile() && stats.size < QUICK_BYTES && !word.endsWith(".gz")
      : word !== "-" && !/\d{5}/.test(word);
  });
}

/** Returns false, with nothing printed, if the job takes too long. */
async function answerQuickly(job: Job): Promise<boolean> {
  const deadline = performance.now() + QUICK_MS;
  const late = new Error("late");
  function checkpoint(): void {
    if (performance.now() > deadline) throw late;
  }
  const warnings: string[] = [];
  try {
    const pieces = await answer(job, { checkpoint }, (message: string): void => void warnings.push(message));
    for (const message of warnings.splice(0)) warn(job, message);
    writePieces(1, pieces);
    return true;
  } catch (error) {
    if (error === late || (error instanceof RangeError && performance.now() < deadline + 1000)) return false;
    for (const message of warnings) warn(job, message);
    throw error;
  }
}

/** How many arguments are `-`, standard input. */
function dashes(words: Words): number {
  return [...words]
    .flatMap(([key, given]: [string, string[]]): string[] => (key === "output" ? [] : given))
    .filter((word: string): boolean => word === "-").length;
}

export async function jobOf(name: string, args: readonly string[]): Promise<Job> {
  const mod = args.some((word: string): boolean => /^--mod(?:=|$)/.test(word));
  const operation = await requireOperation(name, mod, ["batch", "completion", "help"]);
  const words = splitArguments(name, args, inputsOf(operation));
  const flags = settingsOf(commonFlags, words);
  if (dashes(words) > 1) throw inputError("bad-usage", 'only one argument can be "-", standard input');
  const { output = "-" } = flags;
  return { name, words, flags, destination: output === "-" ? undefined : destinationOf(output, `.${process.pid}.tmp`) };
}

export async function runCommand(name: string, args: readonly string[]): Promise<void> {
  const job = await jobOf(name, args);
  if (looksQuick(job) && (await answerQuickly(job))) return;
  await (await import("./supervise.ts")).supervise(job, dashes(job.words) > 0);
}
