import { cyclic, frobenius, iteratedWreath, productWreath } from "@permgroup/constructions";
import { isSubgroup, order } from "@permgroup/schreier-sims";
import { expect, test } from "vitest";
import { kClosure, orbitalOf, orbitals } from "../src/index.ts";
import { affine, extraspecialMatrices, oddParents, randomSubgroup, renamed, traced } from "./groups.ts";

test("step 3 enlarges a group of degree 19683", () => {
  const group = renamed(productWreath(frobenius(27, 13), cyclic(3)));
  const { closure, size, steps } = traced(group);
  expect(order(group)).toBe(3n * 351n ** 3n);
  expect({ size, steps }).toEqual({ size: 3n * 1053n ** 3n, steps: ["3/19683", "4/27", "4/3"] });
  expect(order({ ...closure })).toBe(size);
  expect(isSubgroup(closure, group)).toBe(true);
  expect(orbitals(closure).rows.get(0).join()).toBe(orbitals(group).rows.get(0).join());
  expect(order(kClosure(group, 50))).toBe(order(group));
});

test("step 5 returns the group of degree 161051 itself", () => {
  const group = renamed(affine(11, extraspecialMatrices));
  const { closure, size, steps } = traced(group);
  expect({ size, steps }).toEqual({ size: order(group), steps: ["5/161051"] });
  expect(isSubgroup(group, closure)).toBe(true);
  const found = orbitals(group);
  const [g] = group.generators;
  expect(orbitalOf(found, g[70000], g[123])).toBe(orbitalOf(found, 70000, 123));
});

test("the iterated wreath product of degree 2187 is 2-closed", () => {
  expect(traced(renamed(iteratedWreath(cyclic(3), 7))).size).toBe(3n ** 1093n);
});

test("both methods agree on many groups", () => {
  for (const parent of [...oddParents(), iteratedWreath(cyclic(3), 4)]) {
    for (let seed = 100; seed < 120; seed++) {
      const group = randomSubgroup(parent, seed);
      for (const k of parent.degree > 30 ? [2] : [2, 3]) {
        expect(order(kClosure(group, k, { method: "odd", seed }))).toBe(
          order(kClosure(group, k, { method: "search" })),
        );
      }
    }
  }
});
