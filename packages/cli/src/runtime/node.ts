// Node's modules, each loaded on first use. An `import` of `node:fs` alone would add milliseconds to every start.
import type * as FileSystem from "node:fs";

export const fs: typeof FileSystem = process.getBuiltinModule("node:fs");

/** Waits without using the processor. */
export function sleep(ms: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);
}
