// Bundles the command for an install from a git URL, where esbuild is the only tool at hand.
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { root } from "./workspace.js";

const packages = join(root, "packages");

buildSync({
  entryPoints: [join(packages, "cli", "src", "permgroup.ts")],
  outfile: join(root, "dist", "permgroup.js"),
  alias: Object.fromEntries(
    readdirSync(packages).map((name) => [`@permgroup/${name}`, join(packages, name, "src", "index.ts")]),
  ),
  bundle: true,
  platform: "node",
  format: "esm",
  target: "node20",
  logLevel: "error",
});
