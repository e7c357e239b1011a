// Groups for the tests, and a closure by brute force that shares no code with the package.
import { cyclic, directProduct, frobenius, iteratedWreath, productWreath, wreath } from "@permgroup/constructions";
import {
  conjugate,
  identity,
  power,
  productReplacement,
  randomSource,
  toGroup,
  trustedGroup,
} from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { expect } from "vitest";
import { twoClosure } from "../src/index.ts";

export const failure = (code, message = /./) =>
  expect.objectContaining({ code, message: expect.stringMatching(message) });

export function renamed(group, seed = 1) {
  const random = randomSource(seed);
  const names = identity(group.degree);
  for (let i = 1; i < names.length; i++) {
    const j = random(i + 1);
    [names[i], names[j]] = [names[j], names[i]];
  }
  const generators = group.generators.map((g) => conjugate(g, names));
  return trustedGroup(group.degree, generators);
}

export function randomSubgroup(group, seed) {
  const next = productReplacement(group, { seed });
  const exponents = [[1, 1], [1, 3], [1], [3, 3, 1], [2, 5]][seed % 5];
  const generators = exponents.map((exponent) => power(next(), exponent));
  return renamed(trustedGroup(group.degree, generators), seed);
}

export const oddParents = () => [
  iteratedWreath(cyclic(3), 3),
  wreath(frobenius(7, 3), cyclic(3)),
  wreath(cyclic(3), frobenius(7, 3)),
  wreath(cyclic(5), cyclic(5)),
  productWreath(cyclic(3), cyclic(3)),
  directProduct([cyclic(3), cyclic(3), cyclic(3), frobenius(7, 3), cyclic(1)]),
  directProduct([iteratedWreath(cyclic(3), 2), iteratedWreath(cyclic(3), 2), cyclic(9)]),
];

/** A translation of GF(p)^d, and irreducible matrices. A vector's entries are its number's digits. */
export function affine(p, matrices) {
  const d = matrices[0].length;
  const places = matrices[0].map((_, i) => p ** i);
  const onVectors = (map) =>
    new Int32Array(p ** d).map((_, x) =>
      map(places.map((place) => Math.floor(x / place) % p)).reduceRight((sum, e) => sum * p + (e % p), 0),
    );
  const linear = matrices.map((m) => onVectors((v) => v.map((_, j) => v.reduce((sum, e, i) => sum + e * m[i][j], 0))));
  return toGroup({ degree: p ** d, generators: [onVectors((v) => v.with(0, v[0] + 1)), ...linear] });
}

const square = (d, entry) => Array.from({ length: d }, (_, i) => Array.from({ length: d }, (_, j) => entry(i, j)));
export const shift = (d) => square(d, (i, j) => Number(j === (i + 1) % d));
export const diagonal = (...entries) => square(entries.length, (i, j) => (i === j ? entries[i] : 0));

/** They generate 5^(1+2):3 in GL(5,11), which is primitive and not semilinear. */
export const extraspecialMatrices = [shift(5), square(5, (i, j) => (8 * 3 ** ((i * j + 3 * j * j) % 5)) % 11)];

/** The 2-closure, its order, and the steps that the main algorithm announced, as "step/degree". */
export function traced(group) {
  const steps = [];
  const onProgress = ({ task }) => {
    const found = /^2-closure, step (\d).* (\d+)$/.exec(task);
    if (found) steps.push(`${found[1]}/${found[2]}`);
  };
  const closure = twoClosure(group, { onProgress });
  return { closure, size: order(closure), steps };
}

/** For each k-tuple, written in base degree, the least one of its orbit. */
export function tupleOrbits({ degree, generators }, k) {
  const least = new Int32Array(degree ** k).fill(-1);
  const image = (t, g, length) =>
    length === 0 ? 0 : image(Math.floor(t / degree), g, length - 1) * degree + g[t % degree];
  for (let start = 0; start < least.length; start++) {
    if (least[start] >= 0) continue;
    least[start] = start;
    for (const queue = [start]; queue.length > 0; ) {
      const tuple = queue.pop();
      for (const g of generators) {
        const next = image(tuple, g, k);
        if (least[next] < 0) queue.push(next);
        least[next] = start;
      }
    }
  }
  return least;
}

/** The number of permutations that keep every orbit on k-tuples, by trying all of them point by point. */
export function bruteForceOrder(group, k) {
  const { degree } = group;
  const least = tupleOrbits(group, k);
  const fits = (images, length, from, to) =>
    length === 0
      ? least[from] === least[to]
      : images.every((y, x) => fits(images, length - 1, from * degree + x, to * degree + y));
  function count(images) {
    if (images.length === degree) return 1n;
    let total = 0n;
    for (let y = 0; y < degree; y++) {
      if (!images.includes(y) && fits([...images, y], k, 0, 0)) total += count([...images, y]);
    }
    return total;
  }
  return count([]);
}

/** The generators keep the group's orbits on k-tuples, and generate a group of the wanted and the recorded order. */
export function expectClosure(closure, group, k, size) {
  expect(order(closure)).toBe(size);
  expect(order({ ...closure })).toBe(size);
  expect(tupleOrbits(closure, k).join()).toBe(tupleOrbits(group, k).join());
}
