import {
  agammal,
  agl,
  alternating,
  cyclic,
  dihedral,
  directProduct,
  frobenius,
  iteratedWreath,
  mathieu,
  onSubsets,
  pgammal,
  productWreath,
  psl,
  regular,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import {
  elementOrder,
  extendDegree,
  factorize,
  fromCycles,
  type Group,
  identity,
  toGroup,
  trustedGroup,
} from "@permgroup/perm-core";
import { contains, derivedSubgroup, isNormal, isSubgroup, order, randomElements } from "@permgroup/schreier-sims";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import {
  elementOfPrimeOrder,
  frattiniNormalizer,
  hallConjugator,
  hallSubgroup,
  sylowConjugator,
  sylowCount,
  sylowNormalizer,
  sylowSubgroup,
} from "../src/index.ts";
import {
  afresh,
  code,
  conjugated,
  expectHall,
  normalizerOrderByBruteForce,
  partOf,
  randomSubgroup,
} from "./helpers.ts";

/** G × C_k on k copies of the points: the copies of G are linked, so this is no full wreath product. */
function linked(group: Group, top: Group) {
  const n = group.degree;
  const onPairs = (image: (block: number, x: number) => number) =>
    Array.from({ length: n * top.degree }, (_, i) => image(Math.floor(i / n), i % n));
  return toGroup({
    degree: n * top.degree,
    generators: [
      ...group.generators.map((g) => onPairs((block, x) => block * n + g[x])),
      ...top.generators.map((t) => onPairs((block, x) => t[block] * n + x)),
    ],
  });
}

function checkEverything(group: Group, p: number, seed: number) {
  const options = { seed };
  const next = randomElements(group, options);
  const sylow = sylowSubgroup(group, p, options);
  expectHall(group, sylow, [p]);

  const other = conjugated(sylow, next());
  const g = sylowConjugator(group, sylow, other, options);
  expect(contains(group, g) && isSubgroup(other, conjugated(sylow, g))).toBe(true);

  const containing = randomSubgroup(other, seed, 1 + (seed % 2));
  const over = sylowSubgroup(group, p, { seed, containing });
  expectHall(group, over, [p]);
  expect(isSubgroup(afresh(over), containing)).toBe(true);

  const normalizer = sylowNormalizer(group, other, options);
  expect(isSubgroup(group, normalizer) && isNormal(afresh(normalizer), other)).toBe(true);
  expect(order(afresh(normalizer))).toBe(order(normalizer));
  const count = sylowCount(group, p, options);
  expect([count * order(normalizer), count % BigInt(p)]).toEqual([order(group), 1n]);
  if (order(group) <= 8000n) expect(order(normalizer)).toBe(normalizerOrderByBruteForce(group, other));
}

describe("Sylow subgroups, conjugacy and normalizers", () => {
  test.each<[string, Group]>([
    ["S4", symmetric(4)],
    ["A5", alternating(5)],
    ["A6", alternating(6)],
    ["S7 with fixed points", extendDegree(symmetric(7), 10)],
    ["A18", alternating(18)],
    ["A8 on pairs", onSubsets(alternating(8), 2)],
    ["M12", mathieu(12)],
    ["PSL(2,17)", psl(2, 17)],
    ["PGammaL(2,8) wr C2", wreath(pgammal(2, 8), cyclic(2))],
    ["AGL(2,3)", agl(2, 3)],
    ["AGL(3,2)", agl(3, 2)],
    ["S5 wr S3", wreath(symmetric(5), symmetric(3))],
    ["C2 wr A6", wreath(cyclic(2), alternating(6))],
    ["A5 wr C2 on 25 points", productWreath(alternating(5), cyclic(2))],
    ["A5 x C4, linked", linked(alternating(5), cyclic(4))],
    ["A6 x D8, linked", linked(alternating(6), dihedral(4))],
    ["S3 x C16, linked", linked(symmetric(3), cyclic(16))],
    ["the derived group of AGL(2,3) wr D8", derivedSubgroup(wreath(agl(2, 3), dihedral(4)))],
    ["S5, regular", regular(symmetric(5))],
    ["a direct product", directProduct([symmetric(12), psl(2, 11), frobenius(13, 12), symmetric(3)])],
  ])("%s", (_, group) => {
    for (const p of [...factorize(order(group)).keys()].slice(0, 4)) checkEverything(group, p, p);
  });

  test("random subgroups of wreath and direct products", () => {
    const parents = [
      wreath(symmetric(3), symmetric(4)),
      iteratedWreath(symmetric(3), 3),
      wreath(symmetric(5), cyclic(3)),
      wreath(frobenius(5, 4), dihedral(4)),
      directProduct([symmetric(4), symmetric(5), symmetric(4)]),
    ];
    fc.assert(
      fc.property(fc.constantFrom(...parents), fc.nat(), fc.constantFrom(2, 3), (parent, seed, p) =>
        checkEverything(randomSubgroup(parent, seed), p, seed),
      ),
      { seed: 1, numRuns: 30 },
    );
  });

  test("known numbers of Sylow subgroups", () => {
    expect([2, 3, 5].map((p) => sylowCount(alternating(5), p))).toEqual([5n, 10n, 6n]);
    expect([2, 3, 5, 11].map((p) => sylowCount(mathieu(11), p))).toEqual([495n, 55n, 396n, 144n]);
    expect(sylowCount(mathieu(24), 23)).toBe(967680n);
    expect(sylowCount(symmetric(9), 3)).toBe(1120n);
    expect(sylowCount(alternating(8), 2)).toBe(315n);
  });

  test("a Sylow subgroup that needs many more generators than the group", () => {
    const group = wreath(cyclic(2), cyclic(81));
    expectHall(group, sylowSubgroup(group, 2), [2]);
  });

  test("large symmetric groups are written down", () => {
    const sylow = sylowSubgroup(symmetric(3000), 2);
    expect(order(sylow)).toBe(2n ** 2993n);
    expect(sylow.generators.length).toBeLessThan(64);
  });

  test("the Frattini argument", () => {
    const group = wreath(symmetric(5), cyclic(2));
    const normal = directProduct([alternating(5), alternating(5)]);
    const sylow = sylowSubgroup(normal, 5);
    const normalizer = frattiniNormalizer(group, normal, sylow);
    expect([order(normalizer), order(afresh(normalizer))]).toEqual([800n, 800n]);
    expect(isNormal(normalizer, sylow)).toBe(true);
    expect(() => frattiniNormalizer(group, alternating(5), sylow)).toThrow(code("not-normal"));
  });
});

describe("elements of prime order", () => {
  test("are found where they are rare, and not where there are none", () => {
    const group = frobenius(1009, 1008);
    for (const p of [2, 7, 1009]) expect(elementOrder(elementOfPrimeOrder(group, p) ?? identity(1))).toBe(BigInt(p));
    expect(elementOfPrimeOrder(group, 5)).toBeUndefined();
  });
});

describe("Hall subgroups", () => {
  test.each<[string, Group]>([
    ["AGammaL(1,16)", agammal(1, 16)],
    ["AGL(1,7) wr S4", wreath(frobenius(7, 6), symmetric(4))],
    ["a subgroup of S4 wr AGL(1,5)", randomSubgroup(wreath(symmetric(4), frobenius(5, 4)), 3)],
    ["AGL(1,31) x S3, linked", linked(frobenius(31, 30), symmetric(3))],
    ["C30", cyclic(30)],
  ])("%s", (_, group) => {
    const all = [...factorize(order(group)).keys()];
    for (let mask = 0; mask < 2 ** all.length; mask++) {
      const primes = [101, ...all.filter((_, i) => (mask >> i) & 1)];
      const hall = hallSubgroup(group, primes);
      expectHall(group, hall, primes);
      const other = conjugated(hall, randomElements(group, { seed: mask })());
      const g = hallConjugator(group, hall, other);
      expect(contains(group, g) && isSubgroup(other, conjugated(hall, g))).toBe(true);
      const containing = randomSubgroup(other, mask, 1);
      const over = hallSubgroup(group, primes, { containing });
      expect([order(afresh(over)), isSubgroup(afresh(over), containing)]).toEqual([partOf(order(group), primes), true]);
    }
  });
});

describe("bad input", () => {
  const cycles = (...generators: number[][][]) =>
    trustedGroup(
      5,
      generators.map((g) => fromCycles(5, g)),
    );

  test("p must be a prime, but need not divide the order", () => {
    for (const p of [0, 1, 4, -3, 2.5, Number.NaN])
      expect(() => sylowSubgroup(symmetric(4), p)).toThrow(code("not-a-prime"));
    expect(() => hallSubgroup(symmetric(4), [2, 9])).toThrow(code("not-a-prime"));
    expect(sylowSubgroup(symmetric(4), 1000003).generators).toEqual([]);
    expect(sylowCount(symmetric(4), 5)).toBe(1n);
    expect(order(sylowSubgroup({ degree: 0, generators: [] }, 2))).toBe(1n);
  });

  test("subgroups are checked", () => {
    const group = alternating(5);
    expect(() => sylowSubgroup(group, 2, { containing: cycles([[0, 1]]) })).toThrow(code("not-a-subgroup"));
    expect(() => sylowSubgroup(group, 2, { containing: cycles([[0, 1, 2]]) })).toThrow(code("not-a-p-group"));
    expect(() =>
      sylowNormalizer(
        group,
        cycles([
          [0, 1],
          [2, 3],
        ]),
      ),
    ).toThrow(code("not-a-sylow-subgroup"));
    expect(() => sylowNormalizer(group, alternating(4))).toThrow(code("not-a-sylow-subgroup"));
    expect(() => sylowConjugator(group, cyclic(3), cyclic(5))).toThrow(code("different-primes"));
    expect(() => hallConjugator(symmetric(4), cyclic(2), cyclic(2))).toThrow(code("not-a-hall-subgroup"));
  });

  test("Hall subgroups need a solvable group", () => {
    expect(() => hallSubgroup(alternating(5), [2, 3])).toThrow(code("not-solvable"));
    expect(() => hallConjugator(alternating(5), alternating(4), alternating(4))).toThrow(code("not-solvable"));
  });

  test("a checkpoint cancels", () => {
    const group = wreath(symmetric(5), symmetric(6));
    order(group);
    const checkpoint = () => {
      throw new Error("cancelled");
    };
    expect(() => sylowSubgroup(group, 2, { checkpoint })).toThrow("cancelled");
  });
});
