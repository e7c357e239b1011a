import { expect, test } from "vitest";
import { formatCsvCell, readTable } from "../src/index.ts";
import { letters, s3, tables } from "./samples.ts";

const rowsOf = (text, options?) => readTable(text, options).rows.map((row) => Array.from(row));

test.each(Object.entries(tables))("%s", (_, text) => {
  expect(rowsOf(text)).toEqual(s3);
  expect(rowsOf(`\ufeff${text.replaceAll("\n", " \r\n").replaceAll(" ", "\u00a0")}\r\n\r\n`)).toEqual(s3);
});

test("labels and numbering are kept", () => {
  expect(readTable(tables.Markdown).numbering.labels).toEqual(letters[0]);
  expect(readTable(tables.GAP).numbering).toEqual({ from: 1 });
  expect(readTable("1,3\n3,1").labels).toEqual(["1", "3"]);
  expect(readTable("*     | ()    (1,2)\n------+-----\n()    | ()    (1,2)\n(1,2) | (1,2) ()").labels).toEqual([
    "()",
    "(1,2)",
  ]);
  expect(readTable("\\circ & 1 & r^{2} \\\\ 1 & 1 & r^2 \\\\ r^2 & r^{2} & 1").labels).toEqual(["1", "r^2"]);
});

test.each([
  ["0", [[0]]],
  ["*,e\ne,e", [[0]]],
  [
    "1 0\n0 1",
    [
      [1, 0],
      [0, 1],
    ],
  ],
  [
    ",0,1\n0,0,1\n1,1,0",
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    "+,1,0\n1,0,1\n0,1,0",
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    "C2\n1,2\n2,1",
    [
      [0, 1],
      [1, 0],
    ],
  ],
  [
    "0,1,2\n1,2,0\n2,2,1",
    [
      [0, 1, 2],
      [1, 2, 0],
      [2, 2, 1],
    ],
  ],
])("the small table %j", (text, rows) => {
  expect(rowsOf(text)).toEqual(rows);
});

test.each([
  ["", /no table/],
  ["M11", /no Cayley table/],
  ["*,e,a\ne,e,", /./],
  ["(1,2)\n(1,2,3)", /no Cayley table/],
  ["0,1,2\n1,2,0", /fewer rows/],
  ["*,e,a,b\ne,e,a,b\na,a,b,e", /row|short/],
  ["0,1,2\n1,2\n2,0,1", /line 2.*2 cells/],
  ["0,1,2\n1,2,0\n2,0", /line 3.*2 cells/],
  ["0,1,2\n1,2,0\n2,0,7", /line 3.*"7"/],
  ["a,e\ne,b", /line/],
  ["b,e,a\na,b,e\ne,a,b", /header/],
  ["*,e,a\ne,e,a\ne,a,e", /repeated/],
  [`${tables.labelled}\n\n${tables.labelled}`, /one table/],
  ["[[0,1],[1,0]", /cut short/],
  ["[[0,1,...],[1,0,...]]", /cut short/],
  ["A := [[1]];\nB := [[1,2],[2,1]];", /--pick[\s\S]*B/],
  [Array.from({ length: 9000 }, (_, i) => i).join(), /limit of 8192/],
  ["interpretation(9000, [], [", /limit of 8192/],
])("%j is refused", (text, message) => {
  expect(() => readTable(text)).toThrow(message);
});

test("one of several tables is picked", () => {
  expect(rowsOf("A := [[1]];\nB := [[1,2],[2,1]];", { pick: "B" })).toHaveLength(2);
});

test("labels stay text in CSV, and read back", () => {
  const labels = ["=1+1", 'a,"b"', "-i"];
  const rows = [["", ...labels], ...labels.map((label, i) => [label, ...labels.map((_, j) => labels[(i + j) % 3])])];
  const text = rows.map((row) => row.map(formatCsvCell).join()).join("\n");
  expect(text).not.toMatch(/(^|,)"?[=-]/m);
  expect(readTable(text).labels).toEqual(labels);
});
