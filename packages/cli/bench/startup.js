// Times the whole process of a small command beside `node -e 0`, in turns. Build first.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const ROUNDS = 41;
const commands = [
  ["-e", "0"],
  [fileURLToPath(new URL("../dist/permgroup.js", import.meta.url)), "order", "(1,2,3)"],
];

/** @param {string[]} words */
function milliseconds(words) {
  const start = performance.now();
  // An empty environment: settings such as NODE_EXTRA_CA_CERTS slow Node's own start, and would flatter the ratio.
  if (spawnSync(process.execPath, words, { env: {}, stdio: "ignore" }).status !== 0)
    throw new Error(`node ${words.join(" ")} failed`);
  return performance.now() - start;
}

const rounds = Array.from({ length: ROUNDS }, () => commands.map(milliseconds));
const [node, ours] = commands.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[ROUNDS >> 1]);
console.log(
  `node -e 0: ${node.toFixed(1)} ms; permgroup order "(1,2,3)": ${ours.toFixed(1)} ms; ratio ${(ours / node).toFixed(2)}`,
);
