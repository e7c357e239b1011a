import {
  agl,
  alternating,
  cyclic,
  dihedral,
  directProduct,
  pgl,
  productWreath,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import { conjugate, equals, identity, multiply, randomSource, toGroup, toPermutation } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import fc from "fast-check";
import { expect } from "vitest";

export const METHODS = ["auto", "backtrack", "luks"] as const;

/** Runs a check on many seeded sources of random numbers. */
export function forSeeds(numRuns, check) {
  fc.assert(
    fc.property(fc.noShrink(fc.noBias(fc.nat())), (seed) => void check(randomSource(seed))),
    { numRuns, seed: 4 },
  );
}

export function shuffled(degree, random) {
  const images = Array.from(identity(degree));
  for (let i = degree - 1; i > 0; i--) {
    const j = random(i + 1);
    [images[i], images[j]] = [images[j], images[i]];
  }
  return toPermutation(images);
}

/** Every element, by multiplication alone. */
export function listElements({ degree, generators }) {
  const found = new Map([[identity(degree).join(), identity(degree)]]);
  for (const g of found.values()) for (const h of generators) found.set(multiply(g, h).join(), multiply(g, h));
  return [...found.values()];
}

export function conjugateGroup({ degree, generators }, by) {
  return toGroup({ degree, generators: generators.map((g) => conjugate(g, by)) });
}

export function randomElement({ degree, generators }, random) {
  let g = identity(degree);
  for (let i = 30 + random(2); i > 0 && generators.length > 0; i--)
    g = multiply(g, generators[random(generators.length)]);
  return g;
}

export function randomSubgroup(group, random) {
  const element = () => {
    const g = randomElement(group, random);
    return random(2) ? g : multiply(g, g);
  };
  return toGroup({ degree: group.degree, generators: Array.from({ length: 1 + random(2) }, element) });
}

const AMBIENT = [
  symmetric(1),
  symmetric(4),
  symmetric(6),
  alternating(5),
  alternating(6),
  agl(3, 2),
  agl(2, 3),
  pgl(2, 7),
  dihedral(18),
  wreath(symmetric(3), cyclic(3)),
  wreath(cyclic(2), symmetric(4)),
  wreath(dihedral(4), cyclic(2)),
  productWreath(symmetric(4), cyclic(2)),
  directProduct([alternating(5), symmetric(1), symmetric(1)]),
  directProduct([symmetric(4), dihedral(6), cyclic(7), symmetric(1)]),
];

/** A group of order at most about 2000, and one that contains it. */
export function smallGroup(random) {
  const plain = AMBIENT[random(AMBIENT.length)];
  const ambient = conjugateGroup(plain, shuffled(plain.degree, random));
  return { ambient, group: random(3) ? ambient : randomSubgroup(ambient, random) };
}

/** The answer has the expected elements, both by its recorded order and by its generators. */
export function expectGroup(answer, expected) {
  expect(order(answer)).toBe(BigInt(expected.length));
  const keys = (list) =>
    list
      .map((g) => g.join())
      .sort()
      .join(" ");
  expect(keys(listElements(answer))).toBe(keys(expected));
}

export function expectOneOf(answer, expected) {
  expect(answer ? expected.some((g) => equals(g, answer)) : expected.length === 0).toBe(true);
}
