import * as make from "@permgroup/constructions";
import {
  conjugate,
  identity,
  multiply,
  productReplacement,
  randomSource,
  toPermutation,
  trustedGroup,
} from "@permgroup/perm-core";
import fc from "fast-check";

/** Every element, by closing under the generators. */
export function listOf({ degree, generators }) {
  const found = new Map([[String(identity(degree)), identity(degree)]]);
  for (const element of found.values()) {
    for (const g of generators) {
      const product = multiply(element, g);
      found.set(String(product), product);
    }
  }
  return [...found.values()];
}

export const keysOf = (list) => [...list].map(String).sort();

/** The same group with nothing known about it, and its points renamed if there is a seed. */
export function fresh({ degree, generators }, seed) {
  if (seed === undefined) return trustedGroup(degree, generators);
  const random = randomSource(seed);
  const names = [...Array(degree).keys()];
  for (let i = 1; i < degree; i++) {
    const j = random(i + 1);
    [names[i], names[j]] = [names[j], names[i]];
  }
  const renaming = toPermutation(names);
  return trustedGroup(
    degree,
    generators.map((g) => conjugate(g, renaming)),
  );
}

export const randomSubgroup = (group, count, seed) =>
  trustedGroup(group.degree, Array.from({ length: count }, productReplacement(group, { seed })));

const parents = [
  make.symmetric(6),
  make.agl(3, 2),
  make.wreath(make.symmetric(3), make.symmetric(3)),
  make.wreath(make.cyclic(2), make.symmetric(4)),
  make.directProduct([make.symmetric(4), make.dihedral(6), make.cyclic(4)]),
  make.directProduct([make.alternating(5), make.symmetric(4)]),
  make.pgammal(2, 9),
  make.productWreath(make.symmetric(4), make.cyclic(2)),
];

/** Groups of at most 1,500 elements, with a seed for the options. */
export const smallGroups = fc
  .tuple(fc.constantFrom(...parents), fc.integer({ min: 0, max: 3 }), fc.nat())
  .map(([parent, count, seed]) => ({ group: fresh(randomSubgroup(parent, count, seed), seed), seed }));

export const forSmallGroups = (numRuns, check) =>
  fc.assert(
    fc.property(smallGroups, ({ group, seed }) => void check(group, { seed })),
    { seed: 1, numRuns },
  );
