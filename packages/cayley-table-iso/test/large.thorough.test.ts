import { alternating, asl, dihedral, directProduct, psl, symmetric } from "@permgroup/constructions";
import { expect, test } from "vitest";
import { automorphisms, canonical, compositionSeries, isomorphism, tableOfGroup, toTable } from "../src/index.ts";
import { extraspecial, range, relabelled, twistedHeisenberg } from "./groups.ts";

const a5 = alternating(5);

/** (A5 × C3²) ⋊ C2, where the top acts outside A5 and swaps the C3s. */
const twisted = {
  degree: 11,
  generators: [
    [1, 2, 0, 3, 4, 5, 6, 7, 8, 9, 10],
    [1, 2, 3, 4, 0, 5, 6, 7, 8, 9, 10],
    [0, 1, 2, 3, 4, 6, 7, 5, 8, 9, 10],
    [1, 0, 2, 3, 4, 8, 9, 10, 5, 6, 7],
  ],
};

test.each([
  ["S6", () => tableOfGroup(symmetric(6)).table],
  ["PSL(2,13)", () => tableOfGroup(psl(2, 13)).table],
  ["ASL(2,4)", () => tableOfGroup(asl(2, 4)).table],
  ["S5 × S3", () => tableOfGroup(directProduct([symmetric(5), symmetric(3)])).table],
  ["(A5 × C3²) ⋊ C2", () => tableOfGroup(twisted).table],
  ["2^(1+8)", () => toTable(extraspecial(4, true))],
])("the three methods agree on %s", (_, make) => {
  const table = make();
  const series = compositionSeries(table);
  const { order } = automorphisms(table, { series });
  expect(automorphisms(table, { series, method: "bottom-up" }).order).toBe(order);
  expect(automorphisms(table, { series, method: "top-down" }).order).toBe(order);
});

test("a layer of two nonabelian factors keeps each of them", () => {
  const { table } = tableOfGroup(directProduct([a5, a5]));
  expect(automorphisms(table).order).toBe(2n * 120n ** 2n);
  expect(automorphisms(table, { series: compositionSeries(table), method: "top-down" }).order).toBe(120n ** 2n);
});

test("groups at the limit of 8192", () => {
  expect(automorphisms(tableOfGroup(dihedral(4096)).table).order).toBe(4096n * 2048n);
  const elementary = range(8192).map((a) => new Uint16Array(8192).map((_, b) => a ^ b));
  expect(automorphisms(elementary).order).toBe(range(13).reduce((n, i) => n * (8192n - 2n ** BigInt(i)), 1n));
});

test("isomorphism and canonical forms agree on groups that look alike", () => {
  const tables = range(12).map((seed) =>
    toTable(relabelled(twistedHeisenberg(4, 2, 0x1d2b * (1 + (seed % 8))), seed).rows),
  );
  const hashes = tables.map((table, seed) => canonical(table, { seed }).hash);
  expect(hashes.slice(8)).toEqual(hashes.slice(0, 4));
  expect(new Set(hashes).size).toBeGreaterThan(2);
  for (const [i, a] of tables.entries()) {
    for (const [j, b] of tables.slice(0, i).entries()) {
      expect(isomorphism(a, b).isomorphic).toBe(hashes[i] === hashes[j]);
    }
  }
});
