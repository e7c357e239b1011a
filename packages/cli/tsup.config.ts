import { defineConfig } from "tsup";

// One file, with the libraries bundled from their source: each file that Node opens adds to the start-up time.
// A module's code still runs only when it is first imported.
export default defineConfig({
  entry: ["src/permgroup.ts"],
  format: "esm",
  target: "node20",
  splitting: false,
  clean: true,
  noExternal: [/^@permgroup\//],
  esbuildOptions(options) {
    options.conditions = ["@permgroup/source"];
  },
});
