import { order } from "@permgroup/schreier-sims";
import { describe, expect, test } from "vitest";
import { automorphisms, isomorphism, isomorphismCoset, toTable } from "../src/index.ts";
import { liftedAutomorphisms } from "../src/lifting/cocycles.ts";
import { coreSeries } from "../src/lifting/layers.ts";
import { profileOf } from "../src/search/profile.ts";
import {
  abelian,
  allIsomorphisms,
  alternating,
  classTwo,
  cyclic,
  dihedral,
  extraspecial,
  keepsProducts,
  metacyclic,
  product,
  quaternion,
  range,
  relabelled,
  smallGroups,
  specialLinear,
  symmetric,
  twistedHeisenberg,
} from "./groups.ts";

const generalLinearOrder = (d: number, p: bigint) =>
  range(d).reduce((n, i) => n * (p ** BigInt(d) - p ** BigInt(i)), 1n);

describe("automorphisms", () => {
  test("are as many as brute force finds", () => {
    for (const [seed, group] of smallGroups.entries()) {
      const { rows } = relabelled(group, seed);
      const found = automorphisms(rows, { seed });
      expect(found.order).toBe(BigInt(allIsomorphisms(rows, rows).length));
      expect(order(found)).toBe(found.order);
      expect(found.generators.every((map) => keepsProducts(map, rows, rows))).toBe(true);
    }
  });

  test.each([
    ["C2^8", () => abelian(2, 2, 2, 2, 2, 2, 2, 2), generalLinearOrder(8, 2n)],
    ["C9^2", () => abelian(9, 9), 81n * generalLinearOrder(2, 3n)],
    ["2^(1+8)+", () => extraspecial(4, false), 256n * 348364800n],
    ["2^(1+8)-", () => extraspecial(4, true), 256n * 394813440n],
    ["a dihedral group of order 510", () => dihedral(255), 255n * 128n],
    ["the Frobenius group of order 506", () => metacyclic(23, 22, 5), 506n],
    ["A6", () => alternating(6), 1440n],
    ["SL(2,7)", () => specialLinear(7), 336n],
    ["S5 × C2", () => product(symmetric(5), cyclic(2)), 240n],
  ])("of %s have the known order", (_, make, known) => {
    const found = automorphisms(relabelled(make(), 1).rows);
    expect(found.order).toBe(known);
    expect(order(found)).toBe(known);
  });

  test("by linear algebra alone include every central automorphism of a group of class 2", () => {
    const forms = [
      [13, 0, 1, 10],
      [11, 1, 12, 12],
      [0, 15, 6, 2],
    ];
    const table = toTable(classTwo(4, forms));
    const profile = profileOf(table);
    const series = coreSeries(profile);
    expect(series[0].terms.map((term) => term.elements.length)).toEqual([128, 8, 1]);
    expect(order({ degree: 128, generators: liftedAutomorphisms(profile, series, [1, 2, 4, 8]) })).toBe(8n ** 4n);
  });

  test("by linear algebra are lifted through several layers", () => {
    const rows = dihedral(27);
    const profile = profileOf(toTable(rows));
    const generators = liftedAutomorphisms(profile, coreSeries(profile), [1, 27]);
    expect(generators.every((map) => keepsProducts(map, rows, rows))).toBe(true);
    expect(order({ degree: 54, generators }) % 243n).toBe(0n);
  });

  test("do not depend on the seed, even where the search must start again", () => {
    const rows = twistedHeisenberg(4, 2, 0xf78b);
    let starts = 0;
    const onProgress = ({ done }: { done?: number }) => {
      starts += Number(done === 0);
    };
    const found = range(4).map((seed) => automorphisms(rows, { seed, onProgress }));
    expect(starts).toBeGreaterThan(4);
    expect(new Set([...found.map((group) => group.order), order(found[0])]).size).toBe(1);
  });
});

describe("isomorphism", () => {
  test("says yes to another labelling, and no to any other group", () => {
    const others = smallGroups.map((group, seed) => relabelled(group, seed + 100).rows);
    for (const [i, a] of smallGroups.entries()) {
      for (const [j, b] of others.entries()) {
        const found = isomorphism(a, b);
        expect(found.isomorphic).toBe(i === j);
        if (found.isomorphic) expect(keepsProducts(found.map, a, b)).toBe(true);
      }
    }
  });

  test.each([
    [cyclic(4), cyclic(5), "order 4 against 5"],
    [abelian(2, 2, 2, 2), abelian(4, 2, 2), "15 elements of order 2 against 7"],
    [quaternion(8), dihedral(4), "1 element of order 2 against 5"],
    [abelian(4, 4), metacyclic(4, 4, 3), "a centre of order 16 against 4"],
    [metacyclic(4, 4, 3), product(quaternion(8), cyclic(2)), "1 element of order 2 with 0 square roots against 2"],
  ])("gives the reason for no %#", (a, b, reason) => {
    expect(isomorphism(a, b)).toEqual({ isomorphic: false, reason });
  });

  test("tells apart groups that differ only in the eigenvalues of an action", () => {
    // C_11 × C_11 extended by C_5 with the eigenvalues (3, r): another generator turns (λ, λ²) into (λ³, λ).
    const group = (r: number) => {
      const [first, second] = [3, r].map((value) => range(5).map((k) => value ** k % 11));
      return range(605).map((a) =>
        range(605).map((b) => {
          const [t, u] = [(a / 121) | 0, (b / 121) | 0];
          const y = (((a / 11) | 0) + second[t] * ((b / 11) | 0)) % 11;
          return ((a + first[t] * b) % 11) + 11 * y + 121 * ((t + u) % 5);
        }),
      );
    };
    const [squared, cubed, inverted] = [9, 5, 4].map((r) => toTable(relabelled(group(r), r).rows));
    expect(isomorphism(squared, cubed).isomorphic).toBe(true);
    expect(isomorphism(squared, inverted).isomorphic).toBe(false);
  });

  test("finds a map where the direct search gives up", () => {
    const rows = twistedHeisenberg(4, 2, 0xf78b);
    const other = relabelled(rows, 2).rows;
    const [a, b] = [toTable(rows), toTable(other)];
    const tasks = new Set<string>();
    // A lucky seed finds the map at once.
    for (let seed = 0; seed < 20 && !tasks.has("canonical form"); seed++) {
      const found = isomorphism(a, b, { seed, onProgress: ({ task }) => tasks.add(task) });
      expect(found.isomorphic && keepsProducts(found.map, rows, other)).toBe(true);
    }
    expect(tasks).toContain("canonical form");
  });

  test("as a coset holds every isomorphism", () => {
    const [a, b] = [quaternion(8), relabelled(quaternion(8), 1).rows];
    const found = isomorphismCoset(a, b);
    expect(found.isomorphic && found.automorphisms.order).toBe(BigInt(allIsomorphisms(a, b).length));
  });

  test("refuses an unknown method and a lone series, and can be cancelled", () => {
    const rows = cyclic(2);
    expect(() => isomorphism(rows, rows, { method: "luks" as "auto" })).toThrow("auto, bottom-up or top-down");
    expect(() => isomorphism(rows, rows, { series: [[[0, 1], [0]]] as never })).toThrow("two series");
    expect(() => isomorphism(rows, [[1]])).toThrow("second group: row 0");
    const table = toTable(abelian(2, 2, 2));
    const checkpoint = () => {
      throw new Error("cancelled");
    };
    expect(() => automorphisms(table, { checkpoint })).toThrow("cancelled");
  });
});
