import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { answer } from "../src/command/answer.ts";
import { jobOf } from "../src/command/job.ts";
import { requireOperation, tablesIf } from "../src/operations/index.ts";

/** The built command; `npm test` builds it first. */
export const bin = fileURLToPath(new URL("../dist/permgroup.js", import.meta.url));

/** A folder with these files, for the length of one test. Returns the path of a name in it. */
export function folder(files = {}) {
  const path = mkdtempSync(join(tmpdir(), "permgroup-"));
  onTestFinished(() => rmSync(path, { recursive: true }));
  for (const [name, content] of Object.entries(files)) writeFileSync(join(path, name), content);
  return (name = "") => join(path, name);
}

/** What a command prints, computed in this process from the source. */
export async function printed(name, ...args) {
  const operation = await requireOperation(name, args.includes("--mod"));
  return [...answer(operation, jobOf(operation, args), { warn() {}, tables: await tablesIf(true) })].join("").trimEnd();
}

/** Splits a line as a shell does, for plain quotes. */
export function shellWords(line) {
  return Array.from(line.matchAll(/(?:"[^"]*"|'[^']*'|[^\s"'])+/g), ([word]) =>
    word.replace(/"([^"]*)"|'([^']*)'/g, "$1$2"),
  );
}

export function run(args, options = {}) {
  return spawnSync(process.execPath, [bin, ...args], { encoding: "utf8", maxBuffer: 2 ** 28, ...options });
}

/** A running command, and a promise of how it ends. */
export function start(args) {
  const child = spawn(process.execPath, [bin, ...args]);
  onTestFinished(() => void child.kill("SIGKILL"));
  let stderr = "";
  child.stdin.on("error", () => {});
  child.stderr.on("data", (chunk) => {
    stderr += chunk;
  });
  return { child, ended: once(child, "close").then(([status, signal]) => ({ status, signal, stderr })) };
}

export const lines = (requests) =>
  requests.map((request) => `${typeof request === "string" ? request : JSON.stringify(request)}\n`).join("");
export const parsed = (text) =>
  text
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

/** Work that takes minutes and little memory. */
export const slow = { op: "series", group: "IteratedWreath(S4, 6)", generators: false };
