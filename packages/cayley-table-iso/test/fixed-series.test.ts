import { contextOf, trustedGroup } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { describe, expect, test } from "vitest";
import { allCompositionSeries, automorphisms, isomorphism, isomorphismCoset, toTable } from "../src/index.ts";
import { liftByL1, matchProducts } from "../src/luks/aut-lifting.ts";
import { conjugationOf } from "../src/luks/conjugation.ts";
import { type Coset, matchColours, permutationFrom } from "../src/luks/coset.ts";
import { compatiblePairs, liftByL2, liftsToL2, matchCentralizers } from "../src/luks/l2.ts";
import { normalizeByListing } from "../src/luks/normalizer.ts";
import { extensionOf, sectionOf } from "../src/luks/section.ts";
import { generate, trivialSubgroup, wholeGroup } from "../src/table/subgroups.ts";
import type { CayleyTable } from "../src/table/table.ts";
import {
  abelian,
  allIsomorphisms,
  alternating,
  carries,
  cyclic,
  dihedral,
  keepsProducts,
  metacyclic,
  order16,
  product,
  quaternion,
  type Rows,
  relabelled,
  smallGroups,
  specialLinear,
  symmetric,
} from "./groups.ts";

const METHODS = ["auto", "bottom-up", "top-down"] as const;

describe.each(METHODS)("%s", (method) => {
  test("matches series as brute force does, and returns the whole coset", () => {
    for (const [seed, a] of smallGroups.entries()) {
      const { rows: b } = relabelled(a, seed);
      const maps = allIsomorphisms(a, b);
      const [first, second] = [a, b].map((rows) => [...allCompositionSeries(rows)]);
      const from = first[seed % first.length];
      for (const to of second.filter((_, i) => i % Math.ceil(second.length / 7) === 0)) {
        const count = maps.filter((map) => carries(map, from, to)).length;
        const found = isomorphismCoset(a, b, { series: [from, to], method, seed });
        expect(found.isomorphic ? found.automorphisms.order : 0n).toBe(BigInt(count));
        if (!found.isomorphic) continue;
        expect(keepsProducts(found.map, a, b) && carries(found.map, from, to)).toBe(true);
        expect(order(found.automorphisms)).toBe(BigInt(count));
        expect(found.automorphisms.generators.every((g) => keepsProducts(g, a, a) && carries(g, from, from))).toBe(
          true,
        );
      }
    }
  });

  test.each([
    ["A5", alternating(5), 120n],
    ["S5", symmetric(5), 120n],
    ["SL(2,5)", specialLinear(5), 120n],
    ["A5 × C3", product(alternating(5), cyclic(3)), 240n],
  ])("handles the nonabelian factor of %s, in each of its series", (_, a, known) => {
    const { rows: b, rename } = relabelled(a, 7);
    for (const from of allCompositionSeries(a)) {
      expect(automorphisms(a, { series: from, method }).order).toBe(known);
      const found = isomorphism(a, b, { series: [from, rename(from)], method });
      expect(found.isomorphic && keepsProducts(found.map, a, b)).toBe(true);
    }
  });

  test("needs no series", () => {
    const groups = order16.slice(5);
    for (const [i, a] of groups.entries()) {
      const others = [a, groups[(i + 1) % groups.length]].map((rows) => relabelled(rows, i).rows);
      expect(others.map((b) => isomorphism(a, b, { method }).isomorphic)).toEqual([true, false]);
      expect(automorphisms(a, { method }).order).toBe(BigInt(allIsomorphisms(a, a).length));
    }
    expect(isomorphism(symmetric(5), specialLinear(5), { method }).isomorphic).toBe(false);
  });

  // In C2 × C2 = G1 × G2, an automorphism can keep the series of §5 and neither keep nor swap the factors. And in
  // C4 × C2, the two kinds of series have the same factors.
  test("lifts isomorphisms from one group to the other, not automorphisms of their product", () => {
    const [c2, whole] = [cyclic(2), [[0, 1], [0]]];
    expect(isomorphismCoset(c2, c2, { series: [whole, whole], method })).toMatchObject({
      automorphisms: { order: 1n },
    });
    const rows = abelian(4, 2);
    const through = (middle: number[]) => [[0, 1, 2, 3, 4, 5, 6, 7], middle, [0, 2], [0]];
    const series = [through([0, 1, 2, 3]), through([0, 2, 4, 6])] as const;
    expect(isomorphism(rows, rows, { series, method })).toEqual({
      isomorphic: false,
      reason: "2 elements of order 2 in term 1 of the series but not in the next against 0",
    });
  });
});

describe("AutLifting", () => {
  const context = contextOf();
  const size = (coset: Coset | undefined) => coset && order(trustedGroup(coset.group.degree, coset.group.generators));

  function allOf(table: CayleyTable): Coset {
    const { degree, generators } = automorphisms(table);
    return { group: trustedGroup(degree, generators), representative: permutationFrom(degree, (x) => x) };
  }

  function problem(rows: Rows, generators: number[]) {
    const table = toTable(rows);
    const [g, h, one] = [wholeGroup(table), generate(table, generators), trivialSubgroup(table)];
    const extension = extensionOf(sectionOf(table, g, one), sectionOf(table, h, one), sectionOf(table, g, h));
    const keeping = allIsomorphisms(rows, rows).filter((map) => generators.every((x) => h.places[map[x]]));
    const [a, b] = [allOf(extension.quotient), allOf(extension.normal)];
    return { sides: [extension, extension] as const, a, b, known: BigInt(keeping.length) };
  }

  test.each([
    [dihedral(4), [1]],
    [quaternion(8), [2]],
    [abelian(4, 2, 2), [4, 8]],
    [metacyclic(7, 3, 2), [1]],
    [product(dihedral(3), abelian(2, 2)), [1]],
    [product(dihedral(3), dihedral(3)), [1, 3, 6]],
    [product(dihedral(3), cyclic(3)), [1, 6]],
  ])("by L1 and by L2 finds every automorphism that keeps H, in case %#", (rows, generators) => {
    const { sides, a, b, known } = problem(rows, generators);
    expect(size(liftByL1(sides, a, b, context))).toBe(known);
    expect(size(liftByL2(sides, a, b, normalizeByListing, context))).toBe(known);
  });

  test("each of the steps 1 to 4 of L2 does its part", () => {
    // G = (C7 ⋊ C3) × C3 and H = C7: Aut(G/H) is GL(2,3), and it must fix HC/H, and then G/HC.
    const { sides: extensions, a, b } = problem(product(metacyclic(7, 3, 2), cyclic(3)), [1]);
    const sides = [conjugationOf(extensions[0]), conjugationOf(extensions[1])] as const;
    const smaller = matchCentralizers(sides, a, context) as Coset;
    expect([size(a), size(smaller)]).toEqual([48n, 12n]);
    const m = compatiblePairs(sides, smaller, b, context) as Coset;
    expect(size(m)).toBe(6n * 6n);
    expect(size(liftsToL2(sides, m, context))).toBe(36n * 7n ** 8n);
    // G = S3 × C3 and H = C3 × C3: only the diagonal matrices normalize ι(G).
    const other = problem(product(dihedral(3), cyclic(3)), [1, 6]);
    const side = conjugationOf(other.sides[0]);
    expect([size(other.b), size(normalizeByListing([side, side], other.a, other.b, context))]).toEqual([48n, 4n]);
  });

  const symmetricOnFour = {
    ...allOf(toTable(cyclic(4))),
    group: trustedGroup(
      4,
      [0, 1, 2].map((i) => permutationFrom(4, (x) => (x === i ? 3 : x === 3 ? i : x))),
    ),
  };

  test("the last step keeps all the triples, so it does not force generators onto generators", () => {
    const table = toTable(abelian(2, 2));
    expect(size(matchProducts(symmetricOnFour, [table, table], context))).toBe(6n);
  });

  test("the set stabilizer keeps the identity at a point of the set", () => {
    const set = [1, 0, 0, 0];
    expect(size(matchColours(symmetricOnFour, [set, set], context))).toBe(6n);
  });
});
