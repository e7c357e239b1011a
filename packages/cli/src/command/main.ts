import { inputError } from "@permgroup/perm-core";
import manifest from "../../package.json" with { type: "json" };
import { requireOperation } from "../operations/index.ts";
import { failureOf, STATUS } from "../runtime/errors.ts";
import { writeAll } from "../runtime/output.ts";
import { settingsOf, splitArguments } from "./arguments.ts";
import { batchInputs, completionInputs } from "./flags.ts";
import { runCommand } from "./run.ts";

async function help(name?: string): Promise<string> {
  const { commandHelp, generalHelp } = await import("./help.ts");
  if (name === undefined || name.startsWith("-") || name === "help") return generalHelp();
  const text = await commandHelp(name);
  if (text === undefined) await requireOperation(name, false);
  return text ?? "";
}

async function dispatch([name, ...args]: readonly string[]): Promise<void> {
  const print = (text: string): void => void writeAll(1, `${text}\n`);
  const asksHelp = (word: string): boolean => word === "--help" || word === "-h";
  if (name === undefined || name === "help" || asksHelp(name)) return print(await help(args[0]));
  if (name === "--version" || name === "-V") return print(manifest.version);
  if (args.some(asksHelp)) return print(await help(name));
  if (name.startsWith("-"))
    throw inputError("bad-usage", "the command comes first: permgroup COMMAND GROUP… [flags]. See `permgroup --help`");
  if (name === "batch")
    return (await import("../batch/run.ts")).runBatch(settingsOf(batchInputs, splitArguments(name, args, batchInputs)));
  if (name !== "completion") return runCommand(name, args);
  const { shell } = settingsOf(completionInputs, splitArguments(name, args, completionInputs));
  print(await (await import("./completion.ts")).completionScript(shell));
}

/** Runs a command line, and returns the exit status. */
export async function main(words: readonly string[]): Promise<number> {
  try {
    await dispatch(words);
    return 0;
  } catch (error) {
    const { kind, message } = failureOf(error);
    writeAll(2, `permgroup: ${message}\n`);
    return STATUS[kind];
  }
}
