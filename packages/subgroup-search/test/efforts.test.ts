// Small searches end before they reach the stronger refinements, so these tests start at them.
import { agl, cyclic, dihedral, mathieu, pgl, productWreath, symmetric, wreath } from "@permgroup/constructions";
import { conjugate, contextOf, fromCycles, toGroup } from "@permgroup/perm-core";
import { contains, isSubgroup, order } from "@permgroup/schreier-sims";
import { expect, it } from "vitest";
import { backtrackElement, backtrackSubgroup } from "../src/backtrack/index.ts";
import { colouringStructure, emptyStructure } from "../src/structures/colouring.ts";
import { subgroupStructure } from "../src/structures/subgroup.ts";
import {
  conjugateGroup,
  forSeeds,
  listElements,
  randomElement,
  randomSubgroup,
  shuffled,
  smallGroup,
} from "./small-groups.ts";

const EFFORTS = [0, 1, 2, 3];

function ordersAtEachEffort(groups, structure) {
  return EFFORTS.map((lowestEffort) => {
    const found = backtrackSubgroup(groups, { ...structure, lowestEffort, highestEffort: lowestEffort }, contextOf());
    expect(
      found.generators.every((g) => structure.maps(g, structure.data) && groups.every((group) => contains(group, g))),
    ).toBe(true);
    expect(order({ degree: structure.degree, generators: found.generators })).toBe(found.order);
    return found.order;
  });
}

it("finds at each effort what listing the group gives", () => {
  forSeeds(30, (random) => {
    const { group, ambient } = smallGroup(random);
    const colours = Int32Array.from({ length: group.degree }, () => +(random(3) === 0));
    const all = listElements(group);
    for (const structure of [
      colouringStructure(colours),
      subgroupStructure(randomSubgroup(ambient, random), undefined, contextOf()),
    ]) {
      const expected = BigInt(all.filter((g) => structure.maps(g, structure.data)).length);
      expect(ordersAtEachEffort([group], structure)).toEqual(EFFORTS.map(() => expected));
    }
  });
});

it("intersects at each effort as listing does", () => {
  const groups = [pgl(2, 11), agl(1, 13), agl(2, 3), productWreath(dihedral(5), cyclic(2))];
  forSeeds(12, (random) => {
    const group = groups[random(groups.length)];
    const other = conjugateGroup(
      group,
      random(2) ? shuffled(group.degree, random) : fromCycles(group.degree, [[0, 1]]),
    );
    const expected = BigInt(listElements(group).filter((g) => contains(other, g)).length);
    expect(ordersAtEachEffort([group, other], emptyStructure(group.degree))).toEqual(EFFORTS.map(() => expected));
  });
});

it("finds the same normalizers in the symmetric group at each effort, and elements that conjugate subgroups", () => {
  const ambients = [
    wreath(agl(1, 5), cyclic(3)),
    wreath(cyclic(2), dihedral(6)),
    wreath(symmetric(3), dihedral(4)),
    mathieu(12),
  ];
  forSeeds(12, (random) => {
    const ambient = ambients[random(ambients.length)];
    const sub = randomSubgroup(ambient, random);
    const from = subgroupStructure(sub, sub, contextOf());
    expect(new Set(ordersAtEachEffort([], from)).size).toBe(1);
    const image = conjugateGroup(sub, randomElement(ambient, random));
    const to = subgroupStructure(image, undefined, contextOf());
    for (const lowestEffort of EFFORTS) {
      const g = backtrackElement([ambient], [{ ...from, lowestEffort }, to], contextOf());
      expect(contains(ambient, g)).toBe(true);
      expect(isSubgroup(image, toGroup({ ...sub, generators: sub.generators.map((h) => conjugate(h, g)) }))).toBe(true);
    }
  });
});
