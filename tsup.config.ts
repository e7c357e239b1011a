import { defineConfig } from "tsup";

// Shared by every library package; paths are relative to the package.
export default defineConfig({
  entry: ["src/index.ts"],
  format: ["esm", "cjs"],
  platform: "neutral",
  target: "es2023",
  clean: true,
  dts: { compilerOptions: { ignoreDeprecations: "6.0", customConditions: [] } },
});
