import * as make from "@permgroup/constructions";
import * as core from "@permgroup/perm-core";
import { expect, test } from "vitest";
import * as sims from "../src/index.ts";
import { forSmallGroups, fresh, keysOf, listOf, randomSubgroup } from "./brute.ts";

function expectGroup(group, list) {
  expect(keysOf(listOf(group))).toEqual(keysOf(list));
  expect(sims.order(group)).toBe(BigInt(list.length));
  expect(keysOf(sims.elements(group))).toEqual(keysOf(list));
}
function spanOf(degree, candidates) {
  let [generators, keys] = [[], new Set([String(core.identity(degree))])];
  for (const g of candidates) {
    if (keys.has(String(g))) continue;
    generators.push(g);
    keys = new Set(keysOf(listOf({ degree, generators })));
  }
  return { degree, generators };
}
const commutators = (a, b) =>
  spanOf(
    a.degree,
    listOf(a).flatMap((g) => b.generators.map((h) => core.commutator(g, h))),
  );

test("order, elements and membership", () =>
  forSmallGroups(80, (group, options) => {
    const list = listOf(group);
    expect(sims.order(group, options)).toBe(BigInt(list.length));
    expectGroup(group, list);
    const keys = new Set(keysOf(list));
    const swap = core.fromCycles(group.degree, [[0, 1]]);
    for (const g of Array.from({ length: 5 }, sims.randomElements(group, options))) {
      expect(keys.has(String(g))).toBe(true);
      expect(sims.contains(group, g)).toBe(true);
      expect(sims.contains(group, core.multiply(g, swap))).toBe(keys.has(String(swap)));
    }
  }));

test("stabilizers and base change", () =>
  forSmallGroups(60, (group, options) => {
    const list = listOf(group);
    const fixing = (points) => list.filter((g) => points.every((x) => g[x] === x));
    for (const points of [[2], [5, 0], [4, 1, 4, 3, 0]]) {
      expectGroup(sims.pointwiseStabilizer(group, points, options), fixing(points));
      const { levels } = sims.stabilizerChain(fresh(group), { ...options, base: points });
      const wanted = points.filter((_, i) => fixing(points.slice(0, i + 1)).length < fixing(points.slice(0, i)).length);
      expect(levels.slice(0, wanted.length).map(({ point }) => point)).toEqual(wanted);
    }
    const chain = sims.stabilizerChain(group);
    expectGroup(sims.groupOfChain(sims.withFirstPoint(chain, options.seed % group.degree)), list);
  }));

test("normal closures, normality and intersections", () =>
  forSmallGroups(50, (group, options) => {
    const list = listOf(group);
    const small = randomSubgroup(group, 1, options.seed);
    const normal = sims.normalClosure(group, small, options);
    const wanted = listOf(
      spanOf(
        group.degree,
        list.flatMap((g) => small.generators.map((h) => core.conjugate(h, g))),
      ),
    );
    expectGroup(normal, wanted);
    expect(sims.isNormal(group, small)).toBe(wanted.length === listOf(small).length);
    const other = randomSubgroup(group, 2, options.seed + 1);
    const keys = new Set(keysOf(wanted));
    expectGroup(
      sims.intersectionWithNormalized(other, normal, options),
      listOf(other).filter((g) => keys.has(String(g))),
    );
    expect(sims.isSubgroup(normal, other)).toBe(other.generators.every((g) => keys.has(String(g))));
    expectGroup(sims.closure(small, [...list.slice(-4), ...group.generators], options), list);
    expectGroup(sims.withFewGenerators(core.trustedGroup(group.degree, list.slice(0, 30)), options), list);
  }));

test("derived and lower central series, solvability and nilpotence", () =>
  forSmallGroups(40, (group, options) => {
    const descend = (step) => {
      const orders = [listOf(group).length];
      for (let term = step(group); listOf(term).length < orders.at(-1); term = step(term))
        orders.push(listOf(term).length);
      return orders;
    };
    const derived = descend((term) => commutators(term, term));
    const central = descend((term) => commutators(term, group));
    expect(sims.derivedSeries(group, options).map((term) => listOf(term).length)).toEqual(derived);
    expect(sims.lowerCentralSeries(group, options).map((term) => Number(sims.order(term)))).toEqual(central);
    expect(sims.isNilpotent(group, options)).toBe(central.at(-1) === 1);
    expect(sims.isPerfect(group, options)).toBe(derived.length === 1);
    expect(sims.isAbelian(group)).toBe(derived.at(-1) === 1 && derived.length <= 2);
    const steps = sims.polycyclicSequence(fresh(group), options);
    expect(steps !== undefined).toBe(derived.at(-1) === 1);
    steps?.forEach(({ prime }, i) => {
      const [upper, lower] = [i, i + 1].map((j) =>
        core.trustedGroup(
          group.degree,
          steps.slice(j).map((step) => step.generator),
        ),
      );
      expect(listOf(upper).length).toBe(prime * listOf(lower).length);
      expect(sims.isNormal(upper, lower)).toBe(true);
    });
  }));

test("homomorphisms and sections", () =>
  forSmallGroups(50, (group, options) => {
    const list = listOf(group);
    const action = core.actionOnSets(group, [[0, 1, 2].slice(0, 1 + (options.seed % 3))]);
    const { image, kernel, lift, preimage, map } = sims.homomorphism(group, action, options);
    expectGroup(
      kernel,
      list.filter((g) => core.isIdentity(map(g))),
    );
    expectGroup(image, listOf(image));
    const small = randomSubgroup(image, 1, options.seed);
    for (const h of small.generators) expect(map(lift(h))).toEqual(h);
    const keys = new Set(keysOf(listOf(small)));
    expectGroup(
      preimage(small),
      list.filter((g) => keys.has(String(map(g)))),
    );
    const found = sims.sections(group, options) ?? [{ image: group, lift: (g) => g }];
    expect(found.reduce((size, section) => size * listOf(section.image).length, 1)).toBe(list.length);
    const lifts = found.flatMap((section) => section.image.generators.map((g) => section.lift(g)));
    expect(keysOf(listOf({ degree: group.degree, generators: lifts }))).toEqual(keysOf(list));
  }));

test("plain data, degenerate groups and groups of different degrees", () => {
  for (const degree of [0, 1, 40]) {
    const trivial = { degree, generators: [[...Array(degree).keys()], [...Array(degree).keys()]] };
    expect(sims.order(trivial)).toBe(1n);
    expect(sims.derivedSeries(trivial)).toHaveLength(1);
    expect([...sims.elements(trivial)]).toHaveLength(1);
  }
  expect(sims.order({ degree: 3, generators: [[1, 2, 0]], order: "6" })).toBe(3n);
  expect(sims.isSubgroup(make.symmetric(5), make.symmetric(3))).toBe(true);
  expect(
    [
      [1, 0],
      [1, 0, 2, 3],
      [3, 1, 2, 0],
    ].map((g) => sims.contains(make.symmetric(3), g)),
  ).toEqual([true, true, false]);
});

test("bad arguments are named", () => {
  const [a4, s4] = [make.alternating(4), make.symmetric(4)];
  const swap = { degree: 4, generators: [[1, 0, 2, 3]] };
  expect(() => sims.normalClosure(a4, swap)).toThrow(/generator 1 of the subgroup is not in the group/);
  expect(() => sims.intersectionWithNormalized(s4, swap)).toThrow(/does not normalize/);
  expect(() => sims.pointwiseStabilizer(s4, [4])).toThrow(/point 4 is out of range/);
  expect(() => sims.abelianSteps(make.alternating(5), make.cyclic(1))).toThrow(/does not contain the derived subgroup/);
  expect(() => sims.chainContains(sims.stabilizerChain(s4), core.identity(2))).toThrow(/degree 2/);
  expect(() => sims.homomorphism(a4, core.actionOnBlocks(core.partitionOf(Int32Array.of(0, 0, 0, 1), 2)))).toThrow(
    /not a permutation/,
  );
  expect(() => sims.contains(s4, [0, 0, 1, 2])).toThrow(/not a permutation/);
  expect(() => sims.homomorphism(a4, core.actionOnPoints(4, [0, 1, 2, 3])).lift([1, 0, 2, 3])).toThrow(
    /not in the image/,
  );
});

test("a cancelled computation leaves nothing false behind", () => {
  const group = fresh(make.wreath(make.mathieu(11), make.symmetric(4)), 1);
  for (let allowed = 1; allowed < 400; allowed *= 3) {
    let calls = 0;
    const checkpoint = () => {
      if (++calls > allowed) throw new Error("cancelled");
    };
    try {
      sims.order(group, { checkpoint });
    } catch (error) {
      expect(error.message).toBe("cancelled");
    }
  }
  expect(sims.order(group)).toBe(7920n ** 4n * 24n);
});

test("an image's order is found under the caller's options, not the homomorphism's", () => {
  const group = make.mathieu(11);
  sims.order(group);
  let cancelled = false;
  const checkpoint = () => expect(cancelled).toBe(false);
  const { image } = sims.homomorphism(group, core.actionOnSets(group, [[0, 1]]), { checkpoint });
  cancelled = true;
  expect(sims.order(image)).toBe(7920n);
});
