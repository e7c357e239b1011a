// Writes docs/commands.md from the table of operations. To update it:
//   PERMGROUP_THOROUGH=1 npm test -- manual --update
import { expect, test } from "vitest";
import { commonFlags } from "../src/command/flags.ts";
import { sections, spelled, titleOf, usage } from "../src/command/help.ts";
import { printed, shellWords } from "./harness.ts";

const INTRODUCTION = `# Commands

\`\`\`text
permgroup COMMAND GROUP… [flags]
\`\`\`

A \`GROUP\` is a file, \`-\` for standard input, generators such as \`"(1,2,3), (1,2)"\`, or an expression such as \`M24\` or
\`"Wreath(S5, A6)"\`; see [input](input.md). Where a command takes one group, several files give their generators
together. Groups of different degrees fix the points that they lack.

Text output keeps your numbering and labels; counted from 1, a \`Group(…)\` can be pasted into GAP. JSON counts from 0,
writes orders as decimal strings, and adds \`labels\` if the points have any. A subgroup in JSON is a valid input.
Each command but the two tools is also an \`op\` of [batch](batch.md), with the fields listed here.

Results go to standard output, and warnings and progress to standard error.

| Status | Meaning |
|---|---|
| 0 | An answer, also a "no" |
| 1 | A bug in permgroup; \`PERMGROUP_DEBUG=1\` adds the stack trace |
| 2 | Bad input, also a false certificate |
| 3 | A [limit](limits.md) was reached |

This page is generated from the table of operations, as is \`--help\`.`;

const cell = (text) => text.replaceAll("|", "\\|");
const table = (head, rows) =>
  [head, head.map(() => "---"), ...rows].map((row) => `| ${row.map(cell).join(" | ")} |`).join("\n");
const anchor = (title) => title.replaceAll(" ", "-");

async function example(name, line) {
  const output = (await printed(name, ...shellWords(line))).split("\n");
  const long = output.findIndex((text, i) => i >= 20 || text.length > 200);
  return [`$ permgroup ${name} ${line}`, ...(long < 0 ? output : [...output.slice(0, long), "..."])].join("\n");
}

async function section(command) {
  const { name, summary, description = "", inputs, result, examples } = command;
  const rows = Object.entries(inputs).map(([key, input]) => [
    `\`${spelled(key, input)}\``,
    ...(result ? [`\`${key}\``] : []),
    input.help,
  ]);
  const shown = [];
  for (const line of examples) shown.push(await example(name, line));
  return [
    `### ${titleOf(command)}`,
    `${summary}. ${description}`.trim(),
    `\`\`\`text\n${usage(command)}\n\`\`\``,
    table(["Argument", ...(result ? ["Field"] : []), "Meaning"], rows),
    ...(result ? [`JSON result: ${result}.`] : []),
    ...(shown.length > 0 ? [`\`\`\`console\n${shown.join("\n")}\n\`\`\``] : []),
  ];
}

test("docs/commands.md is up to date", async () => {
  const all = await sections();
  const link = (command) => `[\`${titleOf(command)}\`](#${anchor(titleOf(command))})`;
  const parts = [
    INTRODUCTION,
    table(
      ["Subject", "Commands"],
      all.map(({ title, commands }) => [title, commands.map(link).join(", ")]),
    ),
    "## Flags of every command",
    table(
      ["Flag", "Meaning"],
      Object.entries(commonFlags).map(([key, input]) => [`\`${spelled(key, input)}\``, input.help]),
    ),
  ];
  for (const { title, commands } of all) {
    parts.push(`## ${title}`);
    for (const command of commands) parts.push(...(await section(command)));
  }
  await expect(`${parts.join("\n\n")}\n`).toMatchFileSnapshot("../../../docs/commands.md");
});
