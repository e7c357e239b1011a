// One command, from its words to its written result. It runs in the main thread or in a worker.
import { contextOf, type Options } from "@permgroup/perm-core";
import { execute } from "../execute.ts";
import type { Input, Pending } from "../inputs/input.ts";
import type { Reader, Text } from "../inputs/reader.ts";
import { requireOperation } from "../operations/index.ts";
import { loadText } from "../runtime/load.ts";
import type { Destination } from "../runtime/output.ts";
import type { Words } from "./arguments.ts";
import type { CommonFlags } from "./flags.ts";

/** A parsed command line, as plain data. */
export interface Job {
  readonly name: string;
  readonly words: Words;
  readonly flags: CommonFlags;
  readonly destination?: Destination;
  readonly stdin?: Uint8Array;
}

/** The key of an input among a command's words. An operation's `table` is an argument, and `--table` a flag. */
export function wordKey(key: string): string {
  return key === "table" ? "table argument" : key;
}

/** The text that the command prints, in pieces. */
export async function answer(job: Job, options: Options, warn: (message: string) => void): Promise<Iterable<string>> {
  const { name, words, flags, stdin } = job;
  const outcome = await execute(await requireOperation(name, words.has("mod")), {
    flags: { ...flags, from: flags.from === undefined ? undefined : flags.from === "0" ? 0 : 1 },
    context: contextOf({ ...options, seed: flags.seed }),
    generators: !flags.noGenerators,
    hasTable: flags.table,
    load: (word: string): Text => loadText(word, stdin),
    warn,
    read(key: string, input: Input<unknown>, reader: Reader): Pending<unknown> | undefined {
      const given = words.get(wordKey(key));
      return given && input.fromWords(given, reader, key);
    },
  });
  function* jsonLine(): Iterable<string> {
    yield* outcome.json();
    yield "\n";
  }
  return flags.json ? jsonLine() : outcome.text();
}
