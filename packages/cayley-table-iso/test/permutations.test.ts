import { cyclic, dihedral, directProduct, psl, symmetric } from "@permgroup/constructions";
import { identity, multiply, trustedGroup } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { expect, test } from "vitest";
import { regularGroup, tableOfGroup, tableRows, toTable } from "../src/index.ts";
import { keepsProducts, range, relabelled, smallGroups } from "./groups.ts";

test("the table of a permutation group multiplies as the permutations do", () => {
  for (const group of [symmetric(4), dihedral(9), psl(2, 5), directProduct([cyclic(6), symmetric(3)])]) {
    const [first] = group.generators;
    const given = [identity(group.degree), first, first, ...group.generators, multiply(first, first)];
    const { table, generators, permutationOf } = tableOfGroup({ degree: group.degree, generators: given });
    const rows = tableRows(table);
    const elements = range(table.order).map(permutationOf);
    expect(BigInt(new Set(elements.map(String)).size)).toBe(order(group));
    expect(generators.map(permutationOf)).toEqual(given);
    expect(toTable(rows).inverses).toEqual(table.inverses);
    const product = (a: number, b: number) => String(multiply(elements[a], elements[b]));
    expect(rows.every((row, a) => row.every((ab, b) => product(a, b) === String(elements[ab])))).toBe(true);
    expect(() => permutationOf(table.order)).toThrow("none of them");
  }
});

test("the numbering does not follow the seed", () => {
  expect(tableOfGroup(symmetric(5), { seed: 2 }).table).toEqual(tableOfGroup(symmetric(5), { seed: 3 }).table);
});

test("the trivial group has a table, and a group past the limit has none", () => {
  expect(tableRows(tableOfGroup({ degree: 0, generators: [] }).table)).toEqual([[0]]);
  expect(() => tableOfGroup(symmetric(8))).toThrow(expect.objectContaining({ code: "order-limit", kind: "limit" }));
});

test("the regular group gives the table back", () => {
  for (const group of smallGroups) {
    const { rows, names } = relabelled(group, 5);
    const regular = regularGroup(rows);
    expect(order(trustedGroup(regular.degree, regular.generators))).toBe(BigInt(rows.length));
    const { table, permutationOf } = tableOfGroup(regular);
    const map = range(rows.length).map((x) => permutationOf(x)[names[0]]);
    expect(keepsProducts(map, tableRows(table), rows)).toBe(true);
  }
});
