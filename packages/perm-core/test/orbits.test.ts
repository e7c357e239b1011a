import { expect, test } from "vitest";
import * as core from "../src/index.ts";

const range = (n) => [...Array(n).keys()];
const groupOf = (degree, ...generators) =>
  core.trustedGroup(
    degree,
    generators.map((g) => core.fromCycles(degree, g)),
  );
const s4 = groupOf(4, [[0, 1]], [[0, 1, 2, 3]]);

test("orbits include fixed points", () => {
  expect(
    core.orbits(
      groupOf(
        6,
        [[0, 4]],
        [
          [4, 2],
          [1, 5],
        ],
      ),
    ),
  ).toEqual([[0, 2, 4], [1, 5], [3]]);
  expect([s4, groupOf(2)].map(core.isTransitive)).toEqual([true, false]);
});

test.each([
  ["a long cycle", groupOf(50000, [range(50000)])],
  ["two reflections", groupOf(5000, ...[0, 1].map((k) => range(2500 - k).map((i) => [2 * i + k, 2 * i + k + 1])))],
  ["adjacent transpositions", groupOf(300, ...range(299).map((i) => [[i, i + 1]]))],
])("a Schreier tree stays shallow for %s", (_, { degree, generators }) => {
  const tree = core.schreierTree(degree, generators, [0]);
  expect(tree.size).toBe(degree);
  expect(tree.depth).toBeLessThanOrEqual(3 * Math.log2(degree));
  for (let point = 0; point < degree; point += 97) {
    expect(core.wordFromRoot(tree, point).length).toBeLessThanOrEqual(tree.depth);
    expect(core.wordFromRoot(tree, point).reduce((x, g) => g[x], 0)).toBe(point);
    expect(core.traceToRoot(tree, point, point)).toBe(0);
  }
});

test("actions on tuples and sets respect products", () => {
  const [a, b] = s4.generators;
  for (const [action, degree] of [
    [core.actionOnTuples(s4, [[0, 1]]), 12],
    [core.actionOnSets(s4, [[1, 0]]), 6],
  ]) {
    expect(action.degree).toBe(degree);
    expect(action.map(core.multiply(a, b))).toEqual(core.multiply(action.map(a), action.map(b)));
  }
});

test("actions on points and blocks", () => {
  const square = groupOf(5, [[0, 1, 2, 3]]);
  const blocks = core.partitionOf(Int32Array.of(0, 1, 0, 1, 2), 3);
  expect([...core.actionOnBlocks(blocks).map(square.generators[0])]).toEqual([1, 0, 2]);
  expect([...core.actionImage(square, core.actionOnPoints(5, [3, 2, 1, 0])).generators[0]]).toEqual([3, 0, 1, 2]);
  expect(() => core.actionImage(square, core.actionOnPoints(5, [0, 1]))).toThrow(/not a union of orbits/);
});

test("product replacement reaches every element about equally, and replays from its seed", () => {
  const draw = (seed) => Array.from({ length: 4800 }, core.productReplacement(s4, { seed })).map(String);
  const counts = new Map();
  for (const g of draw(1)) counts.set(g, (counts.get(g) ?? 0) + 1);
  expect(counts.size).toBe(24);
  for (const count of counts.values()) expect(Math.abs(count - 200)).toBeLessThan(70);
  expect(draw(2)).toEqual(draw(2));
  expect(draw(2)).not.toEqual(draw(3));
});

test("only a regular group has a transitive centralizer", () => {
  const s3 = groupOf(
    6,
    [
      [0, 1, 2],
      [3, 4, 5],
    ],
    [
      [0, 3],
      [1, 5],
      [2, 4],
    ],
  );
  const centralizer = core.centralizerOfRegular(s3);
  expect(core.isTransitive(centralizer)).toBe(true);
  expect(centralizer.generators.every((g) => s3.generators.every((h) => core.commute(g, h)))).toBe(true);
  expect(core.centralizerOfRegular(s4)).toBeUndefined();
  expect(
    core.centralizerOfRegular(
      groupOf(4, [
        [0, 1],
        [2, 3],
      ]),
    ),
  ).toBeUndefined();
});

test("random bits span more dimensions than the generator has bits of state", () => {
  const random = core.randomSource(1);
  const basis = new Map();
  for (let i = 0; i < 320; i++) {
    let vector = BigInt(`0b${Array.from({ length: 300 }, () => random(2)).join("")}`);
    while (basis.has(vector.toString(2).length) && vector > 0n) vector ^= basis.get(vector.toString(2).length);
    if (vector > 0n) basis.set(vector.toString(2).length, vector);
  }
  expect(basis.size).toBe(300);
});
