import { fileURLToPath } from "node:url";
import { launch } from "@permgroup/harness/launch";
import { counters } from "./counters.js";

await launch(fileURLToPath(new URL(".", import.meta.url)), [
  { name: "main", entry: "main.ts" },
  { name: "timed", entry: "worker.ts" },
  { name: "counted", entry: "worker.ts", plugins: [counters] },
]);
