// These need other programs, or take seconds. Each is skipped where its program is missing.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { createInterface } from "node:readline";
import { expect, test } from "vitest";
import { bin, folder, lines, parsed, printed, run, slow, start } from "./harness.ts";

const works = (line) => spawnSync("sh", ["-c", line]).status === 0;
const shell = (line, options = {}) => spawnSync("sh", ["-c", line], { encoding: "utf8", ...options }).stdout;
const command = `'${process.execPath}' '${bin}'`;
const samples = { M12: "95040", '(a b c)(d e), (), ("x\\"; y" a)': "48", "()": "1", "(1,2)(7)": "2" };

test.runIf(process.platform === "linux")("memory stays flat over 100,000 requests", async () => {
  const { child, ended } = start(["batch", "--jobs", "2"]);
  const peak = () => Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, "utf8"))[1]);
  child.stdin.write(
    lines(
      Array.from({ length: 100_000 }, (_, id) => ({ id, op: "order", group: { degree: 3, generators: [[1, 2, 0]] } })),
    ),
  );
  const peaks = [];
  let count = 0;
  for await (const line of createInterface({ input: child.stdout })) {
    if (JSON.parse(line).id !== count++) expect.fail(line);
    if (count % 50_000 === 0) peaks.push(peak());
    if (count === 100_000) child.stdin.end();
  }
  expect([(await ended).status, count]).toEqual([0, 100_000]);
  expect(peaks[1]).toBeLessThan(1.25 * peaks[0]);
});

test.runIf(works("script --version"))("a terminal shows progress after a second, and the line is erased", () => {
  const screen = shell(`script -qc "${command} series '${slow.group}' --time-limit 2" /dev/null`);
  expect(screen).toMatch(/^\r1 s {2}\w.*\r.\[Kpermgroup: no answer/s);
});

test.runIf(works("parallel --version"))("the recipe for GNU parallel keeps the order", () => {
  const path = folder({
    "requests.jsonl": lines(Array.from({ length: 50 }, (_, i) => ({ id: i, op: "order", group: `C${i + 1}` }))),
  });
  const output = shell(`parallel --pipe -N 20 --keep-order -j 2 "${command} batch" < '${path("requests.jsonl")}'`);
  expect(parsed(output).map(({ result }) => Number(result.order))).toEqual(Array.from({ length: 50 }, (_, i) => i + 1));
});

async function converted(language, question) {
  const texts = await Promise.all(Object.keys(samples).map((group) => printed("convert", group, "--to", language)));
  return texts.map((text) => `${text}\n${question}\n`).join("");
}

test.runIf(works("command -v gap"))("GAP reads what convert writes", async () => {
  const path = folder({ "g.g": await converted("gap", 'Print("size ", Size(G), "\\n");') });
  expect(shell(`gap -q -b -A '${path("g.g")}'`, { input: "" }).match(/(?<=size )\d+/g)).toEqual(Object.values(samples));
});

const python = ["python3", "/usr/bin/python3"].find((name) => works(`${name} -c 'import sympy'`));

test.runIf(python)("SymPy reads what convert writes", async () => {
  expect(shell(python, { input: await converted("sympy", "print(G.order())") }).match(/\d+/g)).toEqual(
    Object.values(samples),
  );
});

test.runIf(works("command -v zsh"))("zsh loads the completion", () => {
  const input = `autoload compinit; compinit -u -D\n${run(["completion", "zsh"]).stdout}\necho $_comps[permgroup]`;
  expect(spawnSync("zsh", ["-f"], { input, encoding: "utf8" })).toMatchObject({ stdout: "_permgroup\n", stderr: "" });
});
