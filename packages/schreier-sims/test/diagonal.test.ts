import * as make from "@permgroup/constructions";
import * as core from "@permgroup/perm-core";
import { expect, test } from "vitest";
import * as sims from "../src/index.ts";
import { fresh, randomSubgroup } from "./brute.ts";

const SEEDS = [1, 2, 3, 4, 5, 6, 7, 8];

test.each([
  ["A5", make.alternating(5)],
  ["PSL(2,8)", make.psl(2, 8)],
  ["PSL(2,13)", make.psl(2, 13)],
  ["A7", make.alternating(7)],
])("the factors of T × T are found for T = %s", (_, simple) => {
  const original = make.diagonal(simple);
  const size = sims.order(simple);
  let found = 0;
  for (const seed of SEEDS) {
    const group = fresh(randomSubgroup(original, 6, seed), seed);
    const sides = sims.diagonalFactors(group, { seed });
    if (!sides) continue;
    found++;
    const plain = fresh(group);
    expect([sims.order(group), sims.order(plain)]).toEqual([size ** 2n, size ** 2n]);
    for (const side of sides) expect([sims.order(fresh(side)), sims.isNormal(plain, side)]).toEqual([size, true]);
    expect(sims.isSubgroup(fresh(sides[0]), sides[1])).toBe(false);
  }
  expect(found).toBeGreaterThan(5);
});

test("a group that is not simple, or that has more than its two sides, is not taken for T × T", () => {
  const original = make.diagonal(make.psl(2, 7));
  const { degree, generators } = original;
  const tree = core.schreierTree(degree, sims.diagonalFactors(original)[0].generators, [0]);
  const invert = core.toPermutation(Array.from({ length: degree }, (_, x) => core.traceToRoot(tree, x, 0)));
  // PGL(2,7) × PGL(2,7) keeps two cosets, and the stabilizer of one acts on it with an outer automorphism.
  const general = make.diagonal(make.pgl(2, 7));
  const coset = core.orbit(sims.derivedSubgroup(general), 0);
  const keeping = [...sims.derivedSubgroup(general).generators, ...sims.pointwiseStabilizer(general, [0]).generators];
  const outer = core.actionImage(core.trustedGroup(336, keeping), core.actionOnPoints(336, coset));
  expect(sims.order(fresh(outer))).toBe(2n * 168n ** 2n);
  const others = [
    ...[make.symmetric(5), make.sl(2, 5), make.asl(3, 2), make.cyclic(60)].map((group) => make.diagonal(group)),
    make.diagonal(make.directProduct([make.alternating(5), make.frobenius(7, 3)])),
    make.regular(make.alternating(6)),
    core.trustedGroup(degree, [...generators, invert]),
    outer,
  ];
  for (const group of others) {
    for (const seed of SEEDS) expect(sims.diagonalFactors(fresh(group, seed), { seed })).toBeUndefined();
  }
});
