import {
  agl,
  alternating,
  cyclic,
  dihedral,
  directProduct,
  frobenius,
  iteratedWreath,
  pgl,
  productWreath,
  psl,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import {
  commute,
  conjugate,
  equals,
  extendDegree,
  identity,
  inverse,
  multiply,
  power,
  productReplacement,
  randomSource,
  toGroup,
  trustedGroup,
} from "@permgroup/perm-core";
import { order, polycyclicSequence } from "@permgroup/schreier-sims";
import { describe, expect, test } from "vitest";
import {
  colourPreservingCoset,
  luksCentralizer,
  luksColouringStabilizer,
  luksColouringTransporter,
  luksConjugator,
  luksIntersection,
  polycyclicStabilizer,
} from "../../src/luks/index.ts";

const parents = {
  "C2 wr C2 wr C2": iteratedWreath(cyclic(2), 3),
  "S3 wr S3": wreath(symmetric(3), symmetric(3)),
  "S4 wr C2": wreath(symmetric(4), cyclic(2)),
  "S3 wr S3 on 27 points": productWreath(symmetric(3), symmetric(3)),
  "AGL(2,3)": agl(2, 3),
  "47:46": frobenius(47, 46),
  "D12 × C3 × S4": directProduct([dihedral(6), cyclic(3), symmetric(4)]),
  S6: symmetric(6),
  "PGL(2,7)": pgl(2, 7),
  "AGL(3,2)": agl(3, 2),
  "C2 wr A5": wreath(cyclic(2), alternating(5)),
  "A5 wr C2": wreath(alternating(5), cyclic(2)),
  "PSL(3,2) × S3": directProduct([psl(3, 2), symmetric(3)]),
};

function listElements({ degree, generators }) {
  const found = new Map([[identity(degree).join(), identity(degree)]]);
  for (const g of found.values()) {
    for (const h of generators) {
      const product = multiply(g, h);
      const key = product.join();
      if (!found.has(key)) found.set(key, product);
    }
  }
  return [...found.values()];
}

function shuffle(degree, random) {
  const images = identity(degree);
  for (let i = 1; i < degree; i++) {
    const j = random(i + 1);
    [images[i], images[j]] = [images[j], images[i]];
  }
  return images;
}

/** The group has the wanted elements, both by its recorded order and by what its generators generate. */
function expectGroup(found, wanted) {
  const keys = new Set(wanted.map((g) => g.join()));
  expect(found.generators.every((g) => keys.has(g.join()))).toBe(true);
  expect(order(found)).toBe(BigInt(wanted.length));
  expect(order(toGroup({ ...found }))).toBe(BigInt(wanted.length));
}

function expectCoset(found, wanted) {
  expect(found === undefined).toBe(wanted.length === 0);
  if (!found) return;
  const back = inverse(found.representative);
  expect(wanted.some((g) => equals(g, found.representative))).toBe(true);
  expectGroup(
    found.group,
    wanted.map((g) => multiply(g, back)),
  );
}

describe.each(Object.entries(parents))("subgroups of %s", (_, parent) => {
  const n = parent.degree;
  const samples = [1, 2, 3, 4].map((seed) => {
    const next = productReplacement(parent, { seed });
    const group = seed === 1 ? parent : trustedGroup(n, [next(), power(next(), seed - 1)]);
    const random = randomSource(seed);
    return { group, all: listElements(group), next, random, any: () => shuffle(n, random) };
  });

  test("colourings of points", () => {
    for (const { group, all, next, random, any } of samples) {
      for (const rarity of [2, 3, n / 2]) {
        const from = Array.from({ length: n }, () => Math.min(random(Math.ceil(rarity)), rarity === 3 ? 2 : 1));
        const carries = (to) => (g) => from.every((colour, x) => to[g[x]] === colour);
        expectGroup(luksColouringStabilizer(group, from), all.filter(carries(from)));
        for (const mover of [next(), all.at(-1), any()]) {
          const to = Array.from(inverse(mover), (x) => from[x]);
          const found = luksColouringTransporter(group, from, to);
          expect(found !== undefined && carries(to)(found)).toBe(all.some(carries(to)));
        }
      }
    }
  });

  test.each([2, 3])("sets of %i-tuples, in a coset", (arity) => {
    for (const { group, all, next, random, any } of samples) {
      const symmetry = next();
      const keys = new Set();
      for (let seeds = 1 + random(3); seeds > 0; seeds--) {
        let tuple = Array.from({ length: arity }, () => random(n));
        for (; !keys.has(tuple.join()); tuple = tuple.map((x) => symmetry[x])) keys.add(tuple.join());
      }
      const tuples = [...keys].map((key) => key.split(",").map(Number));
      const representative = any();
      for (const mover of [multiply(all.at(-1), representative), multiply(next(), representative)]) {
        const targets = new Set(tuples.map((tuple) => tuple.map((x) => mover[x]).join()));
        const found = colourPreservingCoset(
          { group, representative },
          {
            arity,
            tuples: Int32Array.from(tuples.flat()),
            colour: (tuple) => Number(keys.has(tuple.join())),
            target: (tuple) => Number(targets.has(tuple.join())),
          },
        );
        const works = (g) => tuples.every((tuple) => targets.has(tuple.map((x) => g[x]).join()));
        expectCoset(found, all.map((g) => multiply(g, representative)).filter(works));
      }
    }
  });

  test("an action given by a function", () => {
    for (const { group, all, random } of samples) {
      const image = (pair, g) => {
        const [a, b] = [g[Math.floor(pair / n)], g[pair % n]];
        return pair % n < Math.floor(pair / n) ? Math.max(a, b) * n + Math.min(a, b) : pair;
      };
      const edges = new Set([1, 2, 3].map(() => 1 + random(n - 1)).map((a) => a * n + random(a)));
      const found = colourPreservingCoset({ group }, { size: n * n, image, colour: (pair) => Number(edges.has(pair)) });
      expectCoset(
        found,
        all.filter((g) => [...edges].every((edge) => edges.has(image(edge, g)))),
      );
    }
  });

  test("a given solvable subgroup, normal or not (Lemma 3.2)", () => {
    for (const { group, all, random, any } of samples.slice(1)) {
      const solvable = polycyclicSequence(trustedGroup(n, [all[random(all.length)]]));
      const colours = Array.from({ length: n }, () => Number(random(4) === 0));
      const colour = (x) => colours[x];
      for (const representative of [all.at(-1), any()]) {
        const found = colourPreservingCoset({ group, solvable, representative }, { size: n, colour });
        const keeps = (g) => colours.every((c, x) => colours[g[x]] === c);
        expectCoset(found, all.map((g) => multiply(g, representative)).filter(keeps));
        if (!found) continue;
        const part = (steps) => listElements({ degree: n, generators: steps.map((step) => step.generator) });
        expect(part(found.solvable).length).toBe(part(solvable).filter(keeps).length);
      }
    }
  });

  test("intersections", () => {
    for (const { group, all, next, any } of samples) {
      for (const mover of [next(), any()]) {
        const other = trustedGroup(
          n,
          samples[1].group.generators.map((g) => conjugate(g, mover)),
        );
        const keys = new Set(samples[1].all.map((g) => conjugate(g, mover).join()));
        expectGroup(
          luksIntersection(group, other),
          all.filter((g) => keys.has(g.join())),
        );
      }
      const isEven = (g) => g.reduce((sum, x, i) => sum + g.subarray(i).filter((y) => y < x).length, 0) % 2 === 0;
      if (n > 12) continue;
      expectGroup(
        luksIntersection(group, extendDegree(alternating(n - 1), n)),
        all.filter((g) => g[n - 1] === n - 1 && isEven(g)),
      );
    }
  });

  test("centralizers and conjugating elements", () => {
    for (const { group, all, next } of samples) {
      const [a, b] = [power(next(), 2), power(next(), 3)];
      for (const others of [[a], [a, b]]) {
        expectGroup(
          luksCentralizer(group, trustedGroup(n, others)),
          all.filter((g) => others.every((t) => commute(g, t))),
        );
      }
      for (const to of [conjugate(a, next()), b]) {
        const conjugates = (g) => equals(conjugate(a, g), to);
        const found = luksConjugator(group, a, to);
        expect(found !== undefined && conjugates(found)).toBe(all.some(conjugates));
      }
    }
  });

  test("point stabilizers from a polycyclic sequence", () => {
    for (const { group, all } of samples) {
      const steps = polycyclicStabilizer(polycyclicSequence(group) ?? polycyclicSequence(trustedGroup(n, [])), 1);
      const wanted = polycyclicSequence(group) ? all.filter((g) => g[1] === 1).length : 1;
      expect(steps.reduce((size, step) => size * step.prime, 1)).toBe(wanted);
      expect(steps.every((step) => step.generator[1] === 1)).toBe(true);
    }
  });
});
