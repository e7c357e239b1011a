import * as make from "@permgroup/constructions";
import { conjugate, contextOf, fromCycles, trustedGroup } from "@permgroup/perm-core";
import { contains, elements, isSubgroup, order, randomElements } from "@permgroup/schreier-sims";
import { expect, test } from "vitest";
import { intersection } from "../src/index.ts";
import { intersectionByBaseImages } from "../src/shortcuts/base-images.ts";

const conjugated = ({ degree, generators }, by) =>
  trustedGroup(
    degree,
    generators.map((g) => conjugate(g, by)),
  );

/** Conjugates by short cycles, which have much in common with the group, and by a random element. */
function neighbours(group) {
  const { degree } = group;
  const cycles = [
    [0, 1],
    [0, 2, 5],
    [1, 3, 4, 6],
  ].map((cycle) => fromCycles(degree, [cycle]));
  return [...cycles, randomElements(make.symmetric(degree))()].map((by) => conjugated(group, by));
}

function expectIntersection(group, other, size) {
  const found = intersectionByBaseImages(group, other, contextOf());
  const generated = trustedGroup(group.degree, found.generators);
  expect([found.order, order(generated)]).toEqual([size, size]);
  expect([isSubgroup(group, generated), isSubgroup(other, generated)]).toEqual([true, true]);
}

test.each([
  ["AGL(3,2)", make.agl(3, 2), make.pgl(2, 7)],
  ["PΓL(2,8)", make.pgammal(2, 8), make.agl(2, 3)],
  ["M11", make.mathieu(11), make.agl(1, 11)],
  [
    "D4 wr C2",
    make.wreath(make.dihedral(4), make.cyclic(2)),
    make.directProduct([make.symmetric(4), make.dihedral(4)]),
  ],
])("base images intersect %s as listing its elements does", (_, group, unlike) => {
  for (const other of [unlike, ...neighbours(unlike), ...neighbours(group)]) {
    const size = BigInt([...elements(group)].filter((g) => contains(other, g)).length);
    expectIntersection(group, other, size);
    expectIntersection(other, group, size);
  }
});

test.each([
  ["PΓL(2,27)", make.pgammal(2, 27)],
  ["PSL(3,4)", make.psl(3, 4)],
  ["AGL(4,2)", make.agl(4, 2)],
  ["M22", make.mathieu(22)],
])("base images and partition backtrack agree on %s", (_, group) => {
  for (const other of neighbours(group)) {
    expectIntersection(group, other, order(intersection(group, other, { method: "backtrack" })));
  }
});

test("base images are not tried where there would be too many", () => {
  const group = make.agl(4, 3);
  expect(intersectionByBaseImages(group, neighbours(group)[0], contextOf())).toBeUndefined();
});
