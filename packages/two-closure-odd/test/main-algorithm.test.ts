import { cyclic, directProduct, frobenius, iteratedWreath, paley, productWreath } from "@permgroup/constructions";
import { finiteField, toMatrix } from "@permgroup/finite-field";
import { contextOf, fromCycles, orbitPartition, trustedGroup } from "@permgroup/perm-core";
import { describe, expect, test } from "vitest";
import { affineGroup, onVectors } from "../src/affine.ts";
import { block, linearBlocks } from "../src/block.ts";
import { imbed, oddSemilinearGroup } from "../src/imbed.ts";
import { affine, diagonal, expectClosure, extraspecialMatrices, renamed, shift, traced } from "./groups.ts";

const context = contextOf();
const linearPart = (group) => affineGroup(renamed(group), context);
const blocksOf = (linear) => linearBlocks(linear, orbitPartition(onVectors(linear)), context);

function linearGroup(p, matrices) {
  const field = finiteField(p);
  return { field, dimension: matrices[0].length, matrices: matrices.map((m) => toMatrix(field, m)) };
}

describe("the steps", () => {
  test("degree 0 and 1, and fixed points, need none", () => {
    for (const degree of [0, 1]) expect(traced(trustedGroup(degree, []))).toMatchObject({ size: 1n, steps: [] });
    expect(traced(directProduct([cyclic(1), cyclic(3), cyclic(1)]))).toMatchObject({ size: 3n, steps: ["1/5", "4/3"] });
  });

  test("step 1 unties three orbits that are independent in pairs, and keeps two that are tied", () => {
    const [a, b, c] = [0, 3, 6].map((x) => [x, x + 1, x + 2]);
    const [ab, bc, onlyC] = [[a, b], [b, c], [c]].map((cycles) => fromCycles(9, cycles));
    expect(traced(trustedGroup(9, [ab, bc]))).toMatchObject({ size: 27n, steps: ["1/9", "4/3", "4/3", "4/3"] });
    expect(traced(trustedGroup(9, [ab, onlyC])).size).toBe(9n);
  });

  test("step 2 enlarges the modular group of order 27 to C3 wr C3, and cuts that down to C9", () => {
    const timesFour = Int32Array.from({ length: 9 }, (_, x) => (4 * x) % 9);
    const modular = trustedGroup(9, [...cyclic(9).generators, timesFour]);
    expect(traced(modular)).toMatchObject({ size: 81n, steps: ["2/9", "4/3", "4/3"] });
    expect(traced(cyclic(9))).toMatchObject({ size: 9n, steps: ["2/9", "4/3", "4/3"] });
    const { closure, size } = traced(renamed(iteratedWreath(cyclic(3), 5)));
    expect([size, closure.generators.length]).toEqual([3n ** 121n, 5]);
  });

  test("step 3 keeps a full wreath product of degree 343, and cuts it down to a subgroup", () => {
    const full = traced(renamed(productWreath(frobenius(7, 3), cyclic(3))));
    expect(full).toMatchObject({ size: 3n * 21n ** 3n, steps: ["3/343", "4/7", "4/3"] });
    const group = renamed(affine(7, [shift(3), diagonal(1, 2, 4)]));
    const { closure, steps } = traced(group);
    expect(steps[0]).toBe("3/343");
    expectClosure(closure, group, 2, 343n * 27n);
  });

  test("step 4 adds the field automorphisms to 3³:13, but not to 3⁵:11", () => {
    const group = renamed(frobenius(27, 13));
    const { closure, steps } = traced(group);
    expect(steps).toEqual(["4/27"]);
    expectClosure(closure, group, 2, 1053n);
    expect(traced(frobenius(243, 11))).toMatchObject({ size: 243n * 11n, steps: ["4/243"] });
  });

  test("step 5 is first taken at degree 161051, with no table of pairs", () => {
    const { size, steps } = traced(affine(11, extraspecialMatrices));
    expect({ size, steps }).toEqual({ size: 161051n * 375n, steps: ["5/161051"] });
  });
});

describe("BLOCK", () => {
  test("finds the axes of a monomial group, and no block through another line", () => {
    const group = linearGroup(7, [shift(3), diagonal(2, 1, 1)]);
    const axes = block(group, Int32Array.of(0, 3, 0)).map(([vector]) => vector.findIndex(Boolean));
    expect(axes).toEqual([1, 2, 0]);
    expect(block(group, Int32Array.of(1, 1, 0))).toBeUndefined();
  });

  test("grows a line to a block of dimension 3", () => {
    const summands = blocksOf(linearPart(productWreath(frobenius(27, 13), cyclic(3))));
    expect(summands.map((basis) => basis.length)).toEqual([3, 3, 3]);
  });

  test("does not stop when the images of a line merely span the space, as they do for 3³:13", () => {
    expect(blocksOf(linearPart(frobenius(27, 13)))).toBeUndefined();
  });
});

describe("IMBED", () => {
  test.each([
    [3, 3, paley(27), 39],
    [11, 2, frobenius(121, 3), 15],
    [7, 3, paley(343), 513],
  ])("finds GF(%i^%i), and the odd part of its semilinear group", (p, d, group, size) => {
    const linear = linearPart(group);
    const powers = imbed(linear, context);
    expect(new Set(powers).size).toBe(p ** d - 1);
    // Each generator is an affine map of the exponents.
    for (const g of onVectors(linear).generators) {
      const [at0, at1] = [0, 1].map((i) => powers.indexOf(g[powers[i]]));
      const wanted = (i) => (at0 + i * (at1 - at0 + powers.length)) % powers.length;
      expect(powers.every((vector, i) => g[vector] === powers[wanted(i)])).toBe(true);
    }
    expect(oddSemilinearGroup(p, d, powers).reduce((product, step) => product * step.prime, 1)).toBe(size);
  });

  test("says that 5^(1+2):3 is not cyclotomic", () => {
    expect(imbed(linearGroup(11, extraspecialMatrices), context)).toBeUndefined();
  });
});
