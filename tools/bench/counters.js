// The product has no counters. This esbuild plugin adds them to a bundle that is never timed.
import { readFileSync } from "node:fs";

/** For each file, the statement that goes first in some of its functions. src/worker.ts reads the totals. */
const probes = {
  "perm-core/src/kernel.ts": {
    multiplyInto: "points += arguments[0].length",
    invertInto: "points += arguments[0].length",
    conjugateInto: "points += arguments[0].length",
  },
  "perm-core/src/permutation.ts": {
    commutator: "points += arguments[0].length",
  },
  "perm-core/src/cycles.ts": { power: "points += arguments[0].length" },
  "schreier-sims/src/sift.ts": { strip: "sifts++" },
  "schreier-sims/src/small-chain.ts": { writeQuotient: "points += arguments[0].degree", stripRow: "sifts++" },
  "schreier-sims/src/draft.ts": { absorb: "sifts += arguments[1].length" },
};

/**
 * @param {string} source
 * @param {string} file
 * @returns {string}
 */
function instrument(source, file) {
  let text = source;
  for (const [name, statement] of Object.entries(probes[file])) {
    const head = new RegExp(`^(export )?function ${name}\\([^]*?\\{$`, "m");
    if (!head.test(text)) throw new Error(`${file} has no function ${name}; update tools/bench/counters.js`);
    text = text.replace(head, `$& globalThis.permgroupCounts.${statement};`);
  }
  return text;
}

/** @type {import("esbuild").Plugin} */
export const counters = {
  name: "counters",
  setup(build) {
    for (const file of Object.keys(probes)) {
      build.onLoad({ filter: new RegExp(`${file.replaceAll("/", "[/\\\\]")}$`) }, ({ path }) => ({
        contents: instrument(readFileSync(path, "utf8"), file),
        loader: "ts",
      }));
    }
  },
};
