import { defineConfig } from "tsup";

// The libraries are bundled from their source: each file that Node opens adds to the start-up time.
export default defineConfig({
  entry: ["src/permgroup.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  noExternal: [/^@permgroup\//],
  esbuildOptions(options) {
    options.conditions = ["@permgroup/source"];
  },
});
