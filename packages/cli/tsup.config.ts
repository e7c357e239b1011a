import { writeFileSync } from "node:fs";
import { defineConfig, type Options } from "tsup";

// Since the bundles hold other packages' source, turbo.json turns off their caching.
// Everything here serves the start-up time. The libraries are bundled from their source, since each file that Node
// opens costs time, and as CommonJS, which Node loads sooner. A module's code still runs only when first imported.
const shared: Options = {
  format: "cjs",
  target: "node20",
  splitting: false,
  define: { "import.meta.filename": "__filename" },
  noExternal: [/^@permgroup\//],
  outExtension: () => ({ js: ".js" }),
  esbuildOptions(options) {
    options.conditions = ["@permgroup/source"];
  },
};

export default defineConfig([
  { ...shared, entry: { permgroup: "src/launcher.ts" }, minify: true },
  {
    ...shared,
    entry: { full: "src/permgroup.ts" },
    onSuccess: async () => writeFileSync("dist/package.json", '{ "type": "commonjs" }\n'),
  },
]);
