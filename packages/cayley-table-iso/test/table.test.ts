import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allCompositionSeries, checkSeries, compositionSeries, tableRows, toTable } from "../src/index.ts";
import {
  abelian,
  allSeries,
  alternating,
  cyclic,
  dihedral,
  fromProduct,
  product,
  type Rows,
  range,
  relabelled,
  smallGroups,
  specialLinear,
  symmetric,
} from "./groups.ts";

const failure = (code: string, message: string) =>
  expect.objectContaining({ code, message: expect.stringContaining(message) });

const loop5 = [
  [0, 1, 2, 3, 4],
  [1, 0, 3, 4, 2],
  [2, 4, 0, 1, 3],
  [3, 2, 4, 0, 1],
  [4, 3, 1, 2, 0],
];

function isGroup(rows: Rows): boolean {
  const all = range(rows.length);
  const e = all.find((x) => all.every((y) => rows[x][y] === y && rows[y][x] === y));
  const associates = (a: number, b: number) => all.every((c) => rows[rows[a][b]][c] === rows[a][rows[b][c]]);
  return e !== undefined && all.every((a) => rows[a].includes(e) && all.every((b) => associates(a, b)));
}

describe("toTable", () => {
  test("finds the identity and the inverses, wherever they are", () => {
    for (const [seed, group] of smallGroups.entries()) {
      const { rows, names } = relabelled(group, seed);
      const table = toTable(rows);
      expect(table.identity).toBe(names[0]);
      expect(rows.map((row) => row.indexOf(names[0]))).toEqual([...table.inverses]);
      expect(tableRows(table)).toEqual(rows);
      expect(toTable(table)).toBe(table);
    }
  });

  test("checks again a table that has crossed to a worker", () => {
    const table = toTable(dihedral(4));
    expect(tableRows({ ...table })).toEqual(dihedral(4));
    expect(() => toTable({ ...table, products: table.products.with(9, 0) })).toThrow(/not a group/);
  });

  test.each([
    [[], "not-a-table", "one or more rows"],
    [null, "not-a-table", "one or more rows"],
    [[[0, 1], "10"], "not-a-table", "row 1 must be a list"],
    [[[0, 1], [1]], "not-a-table", "not square"],
    [[[1]], "not-a-table", "row 0 has 1 in column 0"],
    [[["0"]], "not-a-table", 'has "0"'],
    [[[0.5]], "not-a-table", "has 0.5"],
    [Array(8193).fill([]), "order-limit", "8193"],
    [fromProduct(2, (a, b) => a | b), "not-a-latin-square", "row 1 repeats 1, in columns 0 and 1"],
    [fromProduct(2, (_, b) => b), "not-a-latin-square", "column 0 repeats 0, in rows 0 and 1"],
    [fromProduct(3, (a, b) => (3 + a - b) % 3), "no-identity", "no identity"],
    [loop5, "not-associative", "(1*1)*2 = 2 but 1*(1*2) = 4"],
  ])("says what is wrong with bad table %#", (rows, code, message) => {
    expect(() => toTable(rows as Rows)).toThrow(failure(code, message));
  });

  test("names elements by their labels", () => {
    expect(() => toTable(loop5, { labels: [..."eabcd"] })).toThrow("(a*a)*b = b but a*(a*b) = d");
  });

  test("agrees with the definition on tables with one entry or one 2 × 2 square changed", () => {
    const change = fc.tuple(fc.constantFrom(...smallGroups), fc.nat(), fc.nat(), fc.nat(), fc.nat(), fc.boolean());
    const property = fc.property(change, ([group, seed, i, j, k, square]) => {
      const { rows } = relabelled(group, seed);
      const [a, b, c] = [i, j, k].map((x) => x % rows.length);
      const [x, y] = [rows[a][b], rows[a][c]];
      const other = rows.find((row) => row[b] === y && row[c] === x);
      if (square && other) [rows[a][c], other[b], other[c]] = [x, x, y];
      rows[a][b] = y;
      if (isGroup(rows)) expect(tableRows(rows)).toEqual(rows);
      else expect(() => toTable(rows)).toThrow(/not a group/);
    });
    fc.assert(property, { seed: 1, numRuns: 600 });
  });

  test("refuses the Moufang loop of order 12, in which every two elements generate a group", () => {
    const s3 = dihedral(3);
    const inverse = (g: number) => s3[g].indexOf(0);
    const chein = fromProduct(12, (a, b) => {
      const [g, h] = [a % 6, b % 6];
      if (a < 6) return b < 6 ? s3[g][h] : 6 + s3[h][g];
      return b < 6 ? 6 + s3[g][inverse(h)] : s3[inverse(h)][g];
    });
    for (const seed of range(30)) {
      expect(() => toTable(relabelled(chein, seed).rows)).toThrow(failure("not-associative", "but"));
    }
  });
});

describe("composition series", () => {
  const texts = (all: Iterable<Rows>) => Array.from(all, (series) => JSON.stringify(series)).sort();

  test("are those that brute force finds, once each", () => {
    for (const group of [...smallGroups, product(alternating(5), cyclic(2)), symmetric(5), specialLinear(5)]) {
      const { rows } = relabelled(group, 3);
      expect(texts(allCompositionSeries(rows))).toEqual(texts(allSeries(rows)));
      checkSeries(rows, compositionSeries(rows));
    }
  });

  test("of an elementary abelian group are its flags, and come one at a time", () => {
    expect([...allCompositionSeries(abelian(3, 3, 3))]).toHaveLength(13 * 4);
    expect(compositionSeries(fromProduct(512, (a, b) => a ^ b))).toHaveLength(10);
  });

  test.each([
    [[], "must list its terms"],
    [[[0, 1, 2], [0]], "must start with the whole group"],
    [[range(6), [0, 1, 2]], "must end with the trivial group"],
    [[range(6), 7], "term 2 of the series must be a list"],
    [[range(6), [0, 6]], "lists 6, but"],
    [[range(6), [0, 0]], "lists 0 twice"],
    [[range(6), [1, 2]], "lacks the identity"],
    [[range(6), [0, 1], [0]], "not a subgroup: it holds 1 and 1, but not 1*1 = 2"],
    [[range(6), [0, 3], [0]], "term 2 of the series is not normal in term 1"],
    [[range(6), [0, 1, 2], [0, 3], [0]], "does not lie in term 2"],
    [[range(6), range(6), [0]], "repeats term 1"],
    [[range(6), [0]], "not simple: a normal subgroup of order 3"],
  ])("says what is wrong with bad series %#", (series, message) => {
    expect(() => checkSeries(dihedral(3), series as Rows)).toThrow(failure("not-a-composition-series", message));
  });

  test("refuses a factor that is perfect or characteristically simple, but not simple", () => {
    expect(() => checkSeries(specialLinear(5), [range(120), [0]])).toThrow("normal subgroup of order 2");
    expect(() => checkSeries(abelian(2, 2), [range(4), [0]])).toThrow("not simple");
  });
});
