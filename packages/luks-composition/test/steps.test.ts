import {
  agl,
  alternating,
  asl,
  cyclic,
  diagonal,
  directProduct,
  mathieu,
  onSubsets,
  productWreath,
  psl,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import { actionImage, contextOf, trustedGroup } from "@permgroup/perm-core";
import { contains, normalClosure, order } from "@permgroup/schreier-sims";
import { describe, expect, test } from "vitest";
import { isSimple, properNormalSubgroup, simplicityStep } from "../src/index.ts";
import { step4, step5, step6 } from "../src/pair-steps.ts";
import { quotientWitnesses } from "../src/small-index.ts";
import { diagonalWithSwap, expectProperNormal, randomGroups } from "./groups.ts";

const seeds = [1, 2, 3, 4, 5];

/** A proper normal subgroup, or a faithful action on fewer points. */
function expectProgress(group, finding) {
  if (finding.kind === "normal") return expectProperNormal(group, finding.subgroup);
  expect(finding.action.degree).toBeLessThan(group.degree);
  expect(order(actionImage(group, finding.action))).toBe(order(group));
}

describe("Problem 5.2", () => {
  test("step 1 coarsens the blocks until their action is primitive", () => {
    const group = wreath(wreath(cyclic(2), cyclic(2)), cyclic(3));
    const outcome = simplicityStep(group);
    expect(outcome).toMatchObject({ step: 1, kind: "normal" });
    expect(order(group) / order(outcome.subgroup)).toBe(3n);
  });

  test("step 1 drops fixed points", () => {
    expect(simplicityStep(directProduct([cyclic(1), alternating(5)]))).toMatchObject({
      step: 1,
      action: { degree: 5 },
    });
  });

  test("step 2 finds a group of prime order simple", () => {
    for (const p of [2, 3, 101]) expect(simplicityStep(cyclic(p))).toEqual({ step: 2, kind: "simple" });
  });

  test("step 3 finds a normal subgroup of small index", () => {
    for (const seed of seeds) {
      for (const group of [
        symmetric(3),
        symmetric(7),
        agl(1, 13),
        productWreath(alternating(5), cyclic(2)),
        diagonal(alternating(5)),
      ]) {
        const outcome = simplicityStep(group, { seed });
        expect(outcome.step).toBe(3);
        expectProperNormal(group, outcome.subgroup);
      }
    }
  });

  test("step 3 meets every normal subgroup of index at most n, in a few times n closures", () => {
    const group = diagonal(alternating(5));
    const factors = group.generators.map((g) => normalClosure(group, trustedGroup(60, [g])));
    expect(factors.some((factor) => order(factor) === 60n)).toBe(true);
    for (let seed = 0; seed < 20; seed++) {
      const witnesses = [...quotientWitnesses(group, contextOf({ seed }))];
      for (const factor of factors) expect(witnesses.some((g) => contains(factor, g))).toBe(true);
    }
    expect([...quotientWitnesses(psl(2, 499), contextOf())].length).toBeLessThan(3 * 500);
  });

  test("step 4 finds a regular normal subgroup", () => {
    for (const group of [asl(3, 2), asl(4, 2), asl(3, 3), asl(2, 5)]) {
      for (const seed of seeds) {
        const finding = step4(group, contextOf({ seed }));
        expect(finding.kind).toBe("normal");
        expectProperNormal(group, finding.subgroup);
      }
    }
    // The index of the translations in ASL(3,3) is far above 27, and step 3 meets none of them.
    expect(seeds.map((seed) => simplicityStep(asl(3, 3), { seed }).step)).toContain(4);
    expectProgress(diagonal(alternating(5)), step4(diagonal(alternating(5)), contextOf()));
  });

  test("step 5 finds the socle of A5 wr C2 on 25 points", () => {
    const group = productWreath(alternating(5), cyclic(2));
    for (const seed of seeds) {
      const finding = step5(group, contextOf({ seed }));
      expectProperNormal(group, finding.subgroup);
      expect(order(finding.subgroup)).toBe(3600n);
    }
  });

  test("step 5 halts on other product actions", () => {
    const groups = [
      productWreath(alternating(5), symmetric(3)),
      productWreath(psl(2, 7), cyclic(2)),
      productWreath(onSubsets(alternating(5), 2), cyclic(2)),
    ];
    for (const group of groups) expectProgress(group, step5(group, contextOf()));
  });

  test("step 6 halts on a diagonal group with one minimal normal subgroup", () => {
    const group = diagonalWithSwap();
    expect(order(group)).toBe(7200n);
    for (const seed of seeds) {
      const finding = step6(group, contextOf({ seed }));
      expectProgress(group, finding);
      if (finding.kind === "normal") expect(order(finding.subgroup)).toBe(3600n);
      else expect([25, 36]).toContain(finding.action.degree);
    }
  });

  test("step 7 is reached by a simple group in its least degree", () => {
    for (const group of [alternating(5), alternating(30), psl(3, 2), psl(2, 13), mathieu(11), mathieu(24)]) {
      expect(simplicityStep(group)).toEqual({ step: 7, kind: "simple" });
    }
  });

  test("needs a group other than 1", () => {
    expect(() => simplicityStep(cyclic(1))).toThrow(expect.objectContaining({ code: "trivial-group" }));
  });
});

describe("Problem 5.1", () => {
  test("returns a proper normal subgroup, or none for a simple group", () => {
    for (const group of [...randomGroups(40), onSubsets(symmetric(6), 2), diagonalWithSwap()]) {
      const found = properNormalSubgroup(group);
      if (found) expectProperNormal(group, found);
      else expect([2n, 3n, 5n, 7n, 60n, 168n]).toContain(order(group));
    }
  });

  test("passes through smaller actions", () => {
    expect(isSimple(onSubsets(alternating(9), 3))).toBe(true);
    expect(isSimple(onSubsets(mathieu(11), 2))).toBe(true);
    expect(isSimple({ degree: 3, generators: [[0, 1, 2]] })).toBe(false);
  });
});
