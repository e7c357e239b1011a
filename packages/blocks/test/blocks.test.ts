import * as make from "@permgroup/constructions";
import { actionImage, actionOnBlocks, cell, cells } from "@permgroup/perm-core";
import fc from "fast-check";
import { expect, test } from "vitest";
import * as blocks from "../src/index.ts";

/** Every block with point 0, as bit masks, by trying every subset. */
function allBlocks({ degree, generators }) {
  const image = (mask, g) => g.reduce((sum, y, x) => sum | (((mask >> x) & 1) << y), 0);
  const found = [];
  for (let mask = 3; mask < 2 ** degree - 1; mask += 2) {
    const seen = new Set([mask]);
    let isBlock = true;
    for (const set of seen) {
      for (const g of generators) seen.add(image(set, g));
      if (set !== mask && set & mask) isBlock = false;
      if (!isBlock) break;
    }
    if (isBlock) found.push(mask);
  }
  return found;
}
const maskOf = (points) => [...points].reduce((sum, x) => sum | (1 << x), 0);
const inside = (a, b) => a !== b && (a & b) === a;

const groups = [
  make.cyclic(12),
  make.dihedral(12),
  make.dihedral(8),
  make.regular(make.alternating(4)),
  make.regular(make.directProduct([make.cyclic(2), make.cyclic(2), make.cyclic(2)])),
  make.iteratedWreath(make.cyclic(2), 3),
  make.wreath(make.symmetric(3), make.dihedral(4)),
  make.onSubsets(make.symmetric(4), 2),
  make.onSubsets(make.symmetric(5), 2),
  make.mathieu(12),
  make.agl(2, 3),
];

test.each(groups.map((group, i) => [i, group]))("group %i agrees with brute force, whatever the seed", (_, group) => {
  const all = allBlocks(group);
  const minimal = all.filter((block) => !all.some((other) => inside(other, block)));
  const check = (seed) => {
    expect(blocks.isPrimitive(group, { seed })).toBe(all.length === 0);
    expect(blocks.minimalBlocks(group, { seed }).map(maskOf).sort()).toEqual(minimal.sort());
    if (all.length === 0) return void expect(blocks.maximalBlockSystem(group, { seed })).toBeUndefined();
    expect(minimal).toContain(maskOf(cell(blocks.minimalBlockSystem(group, { seed }), 0)));
    const top = maskOf(cell(blocks.maximalBlockSystem(group, { seed }), 0));
    expect(all).toContain(top);
    expect(all.some((other) => inside(top, other))).toBe(false);
    const chain = [
      1,
      ...blocks.blockSystemChain(group, { seed }).map((system) => maskOf(cell(system, 0))),
      2 ** group.degree - 1,
    ];
    chain.slice(1).forEach((upper, i) => {
      expect(inside(chain[i], upper)).toBe(true);
      expect(all.some((other) => inside(chain[i], other) && inside(other, upper))).toBe(false);
    });
  };
  fc.assert(fc.property(fc.nat(), check), { seed: 1, numRuns: 20 });
  for (let point = 1; point < group.degree; point++) {
    const smallest = all.filter((block) => block & (1 << point)).reduce((a, b) => a & b, 2 ** group.degree - 1);
    expect(maskOf(cell(blocks.smallestBlockSystem(group, [0, point]), 0))).toBe(smallest);
  }
});

test("large degrees, with many suborbits too", () => {
  expect(blocks.isPrimitive(make.frobenius(211 ** 2, 53))).toBe(true);
  expect(blocks.isPrimitive(make.frobenius(211 ** 2, 7))).toBe(false);
  const dihedral = make.dihedral(2 * 10007);
  expect(
    blocks
      .minimalBlocks(dihedral)
      .map((block) => block.length)
      .sort(),
  ).toEqual([10007, 2]);
  expect(blocks.isPrimitive(actionImage(dihedral, actionOnBlocks(blocks.maximalBlockSystem(dihedral))))).toBe(true);
});

test("degenerate groups", () => {
  const intransitive = { degree: 3, generators: [[1, 0, 2]] };
  expect(blocks.isPrimitive(intransitive)).toBe(false);
  expect(() => blocks.minimalBlocks(intransitive)).toThrow(/2 orbits/);
  expect(blocks.blockSystemChain({ degree: 1, generators: [] })).toEqual([]);
  expect(cells(blocks.smallestBlockSystem(make.cyclic(4), [1, 3]))).toEqual([
    [0, 2],
    [1, 3],
  ]);
  expect(() => blocks.smallestBlockSystem(make.cyclic(4), [4])).toThrow(/out of range/);
});

test("the embedding into a wreath product gives each generator back", () => {
  const group = make.regular(make.symmetric(4));
  const system = blocks.maximalBlockSystem(group);
  const size = group.degree / system.count;
  const { aligned, locals, moves } = blocks.embedInWreath(group.generators, system);
  group.generators.forEach((g, j) => {
    aligned.forEach((point, i) => {
      const block = Math.floor(i / size);
      expect(aligned[moves[j].blocks[block] * size + locals[moves[j].local[block]][i % size]]).toBe(g[point]);
    });
  });
});
