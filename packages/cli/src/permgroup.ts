#!/usr/bin/env node
import { createInterface } from "node:readline";
import { parseArgs } from "node:util";
import { contextOf, inputError, isPermGroupError } from "@permgroup/perm-core";
import type { Input, Pending } from "./inputs/input.ts";
import type { Domain, Reader } from "./inputs/reader.ts";
import { flagName } from "./inputs/settings.ts";
import { jsonPieces } from "./json.ts";
import type { Operation } from "./operation.ts";
import { findOperation } from "./operations/index.ts";
import { showIn } from "./show.ts";

type Read = (key: string, input: Input<unknown>, reader: Reader) => Pending<unknown> | undefined;

async function lookUp(name: string, mod: boolean): Promise<Operation> {
  const found = await findOperation(name, mod);
  if (!found) throw inputError("unknown-operation", `there is no operation "${name}"`);
  return found;
}

function readAll({ inputs }: Operation, json: boolean, read: Read): [Record<string, unknown>, Domain] {
  const reader: Reader = { degree: 0, numbering: { from: json ? 0 : 1 }, json };
  const pending = new Map<string, Pending<unknown>>();
  for (const [key, input] of Object.entries(inputs)) {
    const one = read(key, input, reader);
    if (!one && !input.absent) throw inputError("missing-input", `"${key}" is missing`);
    pending.set(key, one ?? ((): unknown => input.absent?.value));
  }
  const domain = { ...reader.numbering, degree: reader.degree };
  const values: Record<string, unknown> = {};
  for (const [key, one] of pending) values[key] = one(domain);
  return [values, domain];
}

async function batch(): Promise<void> {
  for await (const line of createInterface({ input: process.stdin })) {
    let id: unknown = null;
    try {
      const request = JSON.parse(line);
      id = request.id;
      const found = await lookUp(request.op, "mod" in request);
      const [values] = readAll(
        found,
        true,
        (key: string, input: Input<unknown>, reader: Reader): Pending<unknown> | undefined => {
          const value = request[key] ?? request[input.alias ?? key];
          return value === undefined ? undefined : input.fromJson(value, reader, key);
        },
      );
      const start = performance.now();
      const { json } = found.run(values, contextOf({ seed: request.seed }));
      const response = { id, ms: performance.now() - start, result: json };
      console.log([...jsonPieces(response, { generators: request.generators !== false })].join(""));
    } catch (error) {
      const { code, message } = isPermGroupError(error) ? error : { code: "internal", message: (error as Error).stack };
      console.log(JSON.stringify({ id, error: { code, message } }));
    }
  }
}

async function command(name: string, args: string[]): Promise<void> {
  const found = await lookUp(name, args.includes("--mod"));
  const options: Record<string, { type: "string" | "boolean"; multiple: true }> = {
    json: { type: "boolean", multiple: true },
  };
  const long = (key: string): string => flagName(key).replace(/^-+/, "");
  for (const [key, input] of Object.entries(found.inputs)) {
    if (input.flag) options[long(key)] = { type: input.placeholder ? "string" : "boolean", multiple: true };
  }
  const { values: flags, positionals } = parseArgs({ args, options, allowPositionals: true });
  const [values, domain] = readAll(
    found,
    false,
    (key: string, input: Input<unknown>, reader: Reader): Pending<unknown> | undefined => {
      const words = input.flag ? (flags[long(key)] ?? []).map(String) : positionals.splice(0, input.most);
      return words.length > 0 ? input.fromWords(words, reader, key) : undefined;
    },
  );
  const answer = found.run(values, contextOf());
  const text = flags.json ? [...jsonPieces(answer.json, { generators: true })].join("") : answer.text(showIn(domain));
  for (const line of typeof text === "string" ? [text] : text) console.log(line);
}

try {
  const [name, ...args] = process.argv.slice(2);
  await (name === "batch" ? batch() : command(name, args));
} catch (error) {
  if (!isPermGroupError(error)) throw error;
  console.error(`permgroup: ${error.message}`);
  process.exitCode = { input: 2, limit: 3, bug: 1 }[error.kind];
}
