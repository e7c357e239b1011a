// Bundles a tool with the workspace's sources, so that it needs no build and never measures a stale one.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";

/**
 * The files src/suites/NAME.ts and src/suites/NAME/index.ts of a tool.
 * @param {string} tool
 * @returns {string[]}
 */
function suiteFiles(tool) {
  const folder = join(tool, "src", "suites");
  return readdirSync(folder)
    .sort()
    .map((name) => (name.endsWith(".ts") ? join(folder, name) : join(folder, name, "index.ts")))
    .filter((file) => existsSync(file));
}

/**
 * @typedef {object} Program
 * @property {string} name Becomes NAME.mjs.
 * @property {string} entry A file in src/ that exports `main(suites, toolFolder)`.
 * @property {import("esbuild").Plugin[]} [plugins]
 */

/**
 * @param {string} tool
 * @param {Program} program
 * @param {string} folder
 */
async function bundle(tool, { name, entry, plugins = [] }, folder) {
  const files = suiteFiles(tool);
  const contents = [
    `import { main } from ${JSON.stringify(join(tool, "src", entry))};`,
    ...files.map((file, i) => `import { suites as s${i} } from ${JSON.stringify(file)};`),
    `await main([${files.map((_, i) => `...s${i}`)}], ${JSON.stringify(tool)});`,
  ].join("\n");
  await build({
    stdin: { contents, resolveDir: tool },
    outfile: join(folder, `${name}.mjs`),
    bundle: true,
    platform: "node",
    format: "esm",
    conditions: ["@permgroup/source"],
    logLevel: "error",
    plugins,
  });
}

/**
 * Bundles the programs side by side in a temporary folder, and runs the first on the command line's words.
 * @param {string} tool The tool's folder.
 * @param {Program[]} programs
 */
export async function launch(tool, programs) {
  const folder = mkdtempSync(join(tmpdir(), "permgroup-"));
  try {
    await Promise.all(programs.map((program) => bundle(tool, program, folder)));
    const words = [join(folder, `${programs[0].name}.mjs`), ...process.argv.slice(2)];
    const env = { ...process.env, TMPDIR: folder };
    const child = spawn(process.execPath, words, { stdio: "inherit", env });
    // This process outlives the child, to clear the folder.
    for (const signal of ["SIGINT", "SIGTERM"]) process.on(signal, () => child.kill(signal));
    const [status] = await once(child, "exit");
    process.exitCode = status ?? 1;
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
