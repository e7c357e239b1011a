import { agl, cyclic, diagonal, dihedral, directProduct, psl, symmetric, wreath } from "@permgroup/constructions";
import { commute, fromCycles, productReplacement, trustedGroup } from "@permgroup/perm-core";
import { describe, expect, test } from "vitest";
import { centralizerOfNormalized, elements, isSubgroup, normalClosure, order } from "../src/index.ts";

function expectCentralizer(group, normalized) {
  const centralizes = (g) => normalized.generators.every((h) => commute(g, h));
  const found = centralizerOfNormalized(group, normalized);
  expect(found.generators.every(centralizes) && isSubgroup(group, found)).toBe(true);
  expect(order(found)).toBe(BigInt([...elements(group)].filter(centralizes).length));
}

describe("centralizerOfNormalized", () => {
  test("agrees with a search through the elements", () => {
    const parents = [
      wreath(cyclic(2), symmetric(4)),
      wreath(symmetric(3), cyclic(3)),
      wreath(cyclic(4), dihedral(4)),
      directProduct([dihedral(4), dihedral(4), symmetric(4)]),
      agl(2, 3),
      diagonal(symmetric(4)),
    ];
    for (let seed = 0; seed < 120; seed++) {
      const parent = parents[seed % parents.length];
      const next = productReplacement(parent, { seed });
      const generated = (count) => trustedGroup(parent.degree, Array.from({ length: count }, next));
      const ambient = generated(3);
      const inside = productReplacement(ambient, { seed });
      const normal = normalClosure(ambient, trustedGroup(parent.degree, [inside()]));
      expectCentralizer(ambient, normal);
      expectCentralizer(ambient, ambient);
      // A group that normalizes without containing.
      expectCentralizer(trustedGroup(parent.degree, [inside(), inside()]), normal);
    }
  });

  test("sees elements that centralize a normal subgroup of N and the quotient, but not N", () => {
    expect(order(centralizerOfNormalized(dihedral(4), dihedral(4)))).toBe(2n);
  });

  test("finds the other factor of a diagonal group of degree 12180", () => {
    const group = diagonal(psl(2, 29));
    const factor = normalClosure(group, trustedGroup(group.degree, [group.generators[0]]));
    expect(order(factor)).toBe(12180n);
    const other = centralizerOfNormalized(group, factor);
    expect(order(other)).toBe(12180n);
    expect(isSubgroup(factor, other)).toBe(false);
  });

  test("works in direct factors, and needs no chain of a giant", () => {
    const group = directProduct([symmetric(500), dihedral(4), cyclic(3)]);
    expect(order(centralizerOfNormalized(group, group))).toBe(6n);
    expect(order(centralizerOfNormalized(group, symmetric(500)))).toBe(24n);
  });

  test("takes trivial groups and groups of different degrees", () => {
    expect(order(centralizerOfNormalized(symmetric(4), { degree: 0, generators: [] }))).toBe(24n);
    expect(order(centralizerOfNormalized(directProduct([symmetric(3), cyclic(2)]), cyclic(3)))).toBe(6n);
  });

  test("refuses a group that is not normalized", () => {
    const swap = trustedGroup(3, [fromCycles(3, [[0, 1]])]);
    expect(() => centralizerOfNormalized(symmetric(3), swap)).toThrow(
      expect.objectContaining({ code: "not-normalized" }),
    );
  });
});
