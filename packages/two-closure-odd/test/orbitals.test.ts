import { cyclic, dihedral, directProduct, frobenius, onSubsets, symmetric, wreath } from "@permgroup/constructions";
import { trustedGroup } from "@permgroup/perm-core";
import { expect, test } from "vitest";
import { orbitalOf, orbitalPairs, orbitalRow, orbitals } from "../src/index.ts";
import { failure, randomSubgroup, tupleOrbits } from "./groups.ts";

test("the orbitals are those found by listing all pairs, numbered by their least pairs", () => {
  const parents = [wreath(symmetric(3), dihedral(4)), directProduct([frobenius(7, 3), cyclic(1), symmetric(4)])];
  for (let seed = 0; seed < 20; seed++) {
    const group = randomSubgroup(parents[seed % 2], seed);
    const n = group.degree;
    const least = tupleOrbits(group, 2);
    const firsts = [...new Set(least)];
    const wanted = Array.from(least, (pair) => firsts.indexOf(pair));
    const found = orbitals(group, { seed });
    expect(found.rank).toBe(firsts.length);
    expect(wanted.map((_, pair) => orbitalOf(found, Math.floor(pair / n), pair % n))).toEqual(wanted);
    expect(Array.from({ length: n }, (_, a) => [...orbitalRow(found, a)]).flat()).toEqual(wanted);
    for (const [i, first] of firsts.entries()) {
      const [a, b] = [Math.floor(first / n), first % n];
      const subdegree = wanted.slice(a * n, a * n + n).filter((orbital) => orbital === i).length;
      const { sources, targets, subdegrees, paired } = found;
      expect([sources[i], targets[i], subdegrees[i], paired[i]]).toEqual([a, b, subdegree, wanted[b * n + a]]);
      const arcs = orbitalPairs(found, i);
      const pairs = Array.from({ length: arcs.length / 2 }, (_, j) => arcs[2 * j] * n + arcs[2 * j + 1]);
      expect(pairs.sort((x, y) => x - y)).toEqual([...wanted.keys()].filter((pair) => wanted[pair] === i));
    }
  }
});

test("known ranks", () => {
  expect([...orbitals(onSubsets(symmetric(5), 2)).subdegrees].sort()).toEqual([1, 3, 6]);
  expect([...orbitals(frobenius(7, 3)).paired]).toEqual([0, 2, 1]);
  expect(orbitals(trustedGroup(0, [])).rank).toBe(0);
});

test("bad input and limits", () => {
  const found = orbitals(cyclic(3));
  expect(() => orbitalOf(found, 0, 3)).toThrow(failure("point-out-of-range"));
  expect(() => orbitalRow(found, -1)).toThrow(failure("point-out-of-range"));
  expect(() => orbitalPairs(found, 3)).toThrow(failure("orbital-out-of-range"));
  expect(() => orbitals(trustedGroup(6000, []))).toThrow(failure("orbital-limit"));
});
