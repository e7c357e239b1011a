import { createHash } from "node:crypto";
import { expect, test } from "vitest";
import { allCompositionSeries, canonical, classify, tableRows } from "../src/index.ts";
import {
  abelian,
  allIsomorphisms,
  alternating,
  carries,
  cyclic,
  dihedral,
  extraspecial,
  keepsProducts,
  metacyclic,
  order16,
  product,
  quaternion,
  type Rows,
  range,
  relabelled,
  smallGroups,
  specialLinear,
  symmetric,
  twistedHeisenberg,
} from "./groups.ts";

test("the canonical table is the same just for isomorphic groups, whatever the seed", () => {
  const forms = smallGroups.map((group) => {
    const [first, ...rest] = range(3).map((seed) => {
      const { rows } = relabelled(group, seed);
      const { table, map, hash } = canonical(rows, { seed });
      expect(keepsProducts(map, rows, tableRows(table))).toBe(true);
      return { rows: tableRows(table), hash };
    });
    expect(rest).toEqual([first, first]);
    expect(tableRows(canonical(first.rows).table)).toEqual(first.rows);
    return first;
  });
  expect(new Set(forms.map(({ hash }) => hash)).size).toBe(smallGroups.length);
});

test("with a series, it is the same just when an isomorphism matches the series", () => {
  for (const group of smallGroups) {
    const maps = allIsomorphisms(group, group);
    const all = [...allCompositionSeries(group)].slice(0, 12);
    const keys = all.map((series, seed) => {
      const { rows, rename } = relabelled(group, seed);
      const form = canonical(rows, { series: rename(series), seed });
      expect(keepsProducts(form.map, rows, tableRows(form.table))).toBe(true);
      expect(carries(form.map, rename(series), form.series as Rows)).toBe(true);
      return [form.hash, JSON.stringify([tableRows(form.table), form.series])];
    });
    for (const [i, from] of all.entries()) {
      for (const [j, to] of all.slice(0, i).entries()) {
        const same = maps.some((map) => carries(map, from, to));
        expect([keys[i][0] === keys[j][0], keys[i][1] === keys[j][1]]).toEqual([same, same]);
      }
    }
  }
});

test("classify sorts tables that come one at a time", () => {
  function* twice() {
    for (const seed of [1, 2]) for (const group of order16) yield relabelled(group, seed).rows;
  }
  const expected = order16.map((group, i) => ({ order: 16, hash: canonical(group).hash, members: [i, i + 14] }));
  expect(classify(twice())).toEqual(expected);
  expect(() => classify(5 as never)).toThrow("list of Cayley tables");
});

// Users store these values. If this test fails, undo the change or give the format a new version: never edit a value.
test.each([
  ["1", () => cyclic(1), false, "g1-1-6c62272e07bb014262b821756295c58d", "db407f11d7ede59a"],
  ["C12", () => cyclic(12), false, "g1-12-f093288f432b70f14fba713d03aca559", "29cfdfccf4ea83ca"],
  ["Q8", () => quaternion(8), false, "g1-8-d5f4e12aedd81991203d5a487d42bb6d", "1e2af6dccd2c2522"],
  ["S4", () => symmetric(4), false, "g1-24-c4608073b8b55acc4ab8450d7cebeeb5", "a41b35a693c0f5d7"],
  ["A5", () => alternating(5), false, "g1-60-38b54606e78bfb942f018c1d7d35507b", "a60907021d19fbd9"],
  ["SL(2,5)", () => specialLinear(5), false, "g1-120-d8d86f155d90047ea3b9855da0838b79", "3c3a4787d09a5423"],
  ["C8 × C4 × C2", () => abelian(8, 4, 2), false, "g1-64-a2aa6450288ddf38b5f468b202998a4d", "d83e17525eb660b6"],
  ["2^(1+6)-", () => extraspecial(3, true), false, "g1-128-ee5962784fd41aa294c22e71ebd2f9cd", "0ee242657db7c642"],
  ["C23 ⋊ C22", () => metacyclic(23, 22, 5), false, "g1-506-6b63509a44d1c5ad5384eda0ef6358fc", "b73f816b0cdeba50"],
  ["C47 ⋊ C23", () => metacyclic(47, 23, 2), false, "g1-1081-f78283b6d66babba97a815266f37f42f", "81bbfe040d1dc587"],
  [
    "a group of order 256 and class 2",
    () => twistedHeisenberg(3, 2, 0x78b),
    false,
    "g1-256-dac5407b0662353b594d69fef53b588d",
    "37718a54f6564d04",
  ],
  [
    "a group of order 512 and class 2",
    () => twistedHeisenberg(3, 3, 0x2f78b),
    false,
    "g1-512-89569aa8d6788d62c1ed5da83a192d8d",
    "e75afb84f08cdd12",
  ],
  [
    "another of order 512",
    () => twistedHeisenberg(3, 3, 0x2f0aa),
    false,
    "g1-512-85503ca5e928f7c9b6e31af9614d6eed",
    "97ad5b96da514444",
  ],
  [
    "a group of order 1024 and class 2",
    () => twistedHeisenberg(4, 2, 0xf78b),
    false,
    "g1-1024-031b2e50ca7801632441246c65d5418d",
    "f83539c5beaf868b",
  ],
  [
    "D8 × C2 with a series",
    () => product(dihedral(4), cyclic(2)),
    true,
    "s1-16-ea22547e27b62d426342e91c1ec3f95c",
    "6dfbd785967bb44b",
  ],
  [
    "S4 × C3 with a series",
    () => product(symmetric(4), cyclic(3)),
    true,
    "s1-72-fc550b39ce5f82530b4c25458e116c3e",
    "50482cf6f8647865",
  ],
])("format 1 is pinned: %s", (_, make, withSeries, hash, digest) => {
  const group = make();
  const { rows, rename } = relabelled(group, 9);
  // The least series as text, which does not depend on the order in which they are listed.
  const texts = withSeries ? Array.from(allCompositionSeries(group), (terms) => JSON.stringify(terms)).sort() : [];
  const form = canonical(rows, { seed: 5, series: withSeries ? rename(JSON.parse(texts[0])) : undefined });
  const sha256 = createHash("sha256").update(JSON.stringify(tableRows(form.table)));
  expect([form.version, form.hash, sha256.digest("hex").slice(0, 16)]).toEqual([1, hash, digest]);
});
