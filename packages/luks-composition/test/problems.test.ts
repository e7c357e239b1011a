import {
  alternating,
  cyclic,
  dihedral,
  directProduct,
  mathieu,
  psl,
  rubiksCube,
  sl,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import { actionImage, extendDegree, isIdentity, randomSource, toGroup } from "@permgroup/perm-core";
import * as sims from "@permgroup/schreier-sims";
import { describe, expect, test } from "vitest";
import {
  center,
  centralizerOfNormalized,
  compositionFactors,
  compositionSeries,
  coreOfColorAutomorphisms,
  isSimple,
  MAX_MOVED_POINTS,
  normalSubgroupFromKernels,
  properNormalSubgroup,
  solvableNormalSubgroup,
} from "../src/index.ts";
import { expectProperNormal, randomGroups } from "./groups.ts";

const { elements, isNormal, isSolvable, isSubgroup, order } = sims;
const withCode = (code) => expect.objectContaining({ code });
const names = (factors) => factors.map(({ name }) => name).sort();

function expectSameGroup(a, b) {
  expect(order(a)).toBe(order(b));
  expect(isSubgroup(a, b)).toBe(true);
}

describe("section 3", () => {
  test("the core of a colouring agrees with a search through the elements", () => {
    const random = randomSource(1);
    for (const group of randomGroups(48).filter((g) => order(g) <= 2000n)) {
      const marked = [random(group.degree), random(group.degree)];
      const run = 1 + random(6);
      for (const color of [(x) => Number(marked.includes(x)), (x) => Math.floor(x / run) % 3]) {
        const colors = Array.from({ length: group.degree }, (_, x) => color(x));
        const all = [...elements(group)];
        const images = [...new Map(all.map((g) => Array.from(g, (x) => colors[x])).map((c) => [c.join(), c])).values()];
        const core = all.filter((g) => images.every((c) => c.every((value, x) => c[g[x]] === value)));
        const found = coreOfColorAutomorphisms(group, colors);
        expect(order(found)).toBe(BigInt(core.length));
        expect(core.every((g) => sims.contains(found, g))).toBe(true);
      }
    }
  });

  test("the core needs no pairs, and takes any colours", () => {
    const colors = Array.from({ length: 30000 }, (_, x) => (x % 100 === 0 ? "red" : "blue"));
    expect(order(coreOfColorAutomorphisms(dihedral(30000), colors))).toBe(300n);
    expect(() => coreOfColorAutomorphisms(cyclic(3), [0, 1])).toThrow(withCode("degree-mismatch"));
  });

  test("centralizers agree with those that are found without pairs", () => {
    for (const group of randomGroups(48)) {
      expectSameGroup(center(group), sims.centralizerOfNormalized(group, group));
      for (const normal of [sims.derivedSubgroup(group), properNormalSubgroup(group) ?? group]) {
        expectSameGroup(centralizerOfNormalized(group, normal), sims.centralizerOfNormalized(group, normal));
      }
    }
  });

  test("known centres", () => {
    expect([rubiksCube(), sl(2, 5), symmetric(5), cyclic(1), cyclic(6)].map((g) => order(center(g)))).toEqual([
      2n,
      2n,
      1n,
      1n,
      6n,
    ]);
  });

  test("refuses a group that is not normalized", () => {
    expect(() => centralizerOfNormalized(symmetric(4), cyclic(3))).toThrow(withCode("not-normalized"));
  });
});

describe("section 4", () => {
  test("finds a solvable normal subgroup", () => {
    const hidden = [directProduct([alternating(5), cyclic(3)]), directProduct([cyclic(3), alternating(5)])];
    for (const group of [...hidden, sl(2, 7), wreath(cyclic(2), alternating(5)), symmetric(4), rubiksCube()]) {
      const found = solvableNormalSubgroup(group);
      expect(order(found) > 1n && isSolvable(found) && isNormal(group, found)).toBe(true);
      expectProperNormal(group, normalSubgroupFromKernels(group));
    }
  });

  test("proves that there is none", () => {
    for (const group of [symmetric(5), wreath(alternating(5), cyclic(3)), directProduct([psl(2, 7), symmetric(6)])]) {
      expect(solvableNormalSubgroup(group)).toBeUndefined();
    }
  });

  test("the trivial group has none, and a group of prime order is its own", () => {
    expect(solvableNormalSubgroup(cyclic(1))).toBeUndefined();
    expect(order(solvableNormalSubgroup(extendDegree(cyclic(7), 9)))).toBe(7n);
  });
});

describe("section 6", () => {
  test("each term is normal in the one above, and each factor acts faithfully on at most n points", () => {
    for (const group of [...randomGroups(32), rubiksCube(), sl(2, 5), extendDegree(mathieu(11), 13)]) {
      const { series, factors, representations } = compositionSeries(group);
      const fresh = series.map((term) => toGroup({ ...term }));
      expect([order(fresh[0]), order(fresh.at(-1))]).toEqual([order(group), 1n]);
      expect(names(compositionFactors(group))).toEqual(names(factors));
      for (const [i, action] of representations.entries()) {
        expect(isNormal(fresh[i], fresh[i + 1])).toBe(true);
        expect(order(fresh[i])).toBe(factors[i].order * order(fresh[i + 1]));
        expect(action.degree).toBeLessThanOrEqual(group.degree);
        expect(fresh[i + 1].generators.every((g) => isIdentity(action.map(g)))).toBe(true);
        expectSameGroup(actionImage(fresh[i], action), action.image);
        expect(order(action.image)).toBe(factors[i].order);
      }
    }
  });

  test("known factors", () => {
    expect(names(compositionFactors(wreath(psl(2, 7), symmetric(3))))).toEqual([
      "C2",
      "C3",
      ...Array(3).fill("PSL(2,7)"),
    ]);
    expect(names(compositionFactors(directProduct([psl(3, 4), psl(4, 2)])))).toEqual(["A8", "PSL(3,4)"]);
    expect(compositionSeries({ degree: 0, generators: [] })).toMatchObject({ series: [{ degree: 0 }], factors: [] });
  });

  test("refuses at once past its limit, and names the method to use", () => {
    for (const solve of [isSimple, compositionFactors, compositionSeries]) {
      expect(() => solve(cyclic(MAX_MOVED_POINTS + 1))).toThrow(withCode("degree-limit"));
      expect(() => solve(symmetric(100000))).toThrow(/use the method "auto"/);
    }
    expect(isSimple(extendDegree(alternating(5), 100000))).toBe(true);
  });

  test("can be cancelled", () => {
    const checkpoint = () => {
      throw new Error("stop");
    };
    expect(() => compositionSeries(psl(2, 13), { checkpoint })).toThrow("stop");
  });
});
