import fc from "fast-check";
import { describe, expect, test } from "vitest";
import * as core from "../src/index.ts";

const settings = { seed: 1, numRuns: 200 };
const permutations = (count) =>
  fc.integer({ min: 1, max: 12 }).chain((n) => {
    const one = fc.shuffledSubarray([...Array(n).keys()], { minLength: n }).map((images) => core.toPermutation(images));
    return fc.array(one, { minLength: count, maxLength: count });
  });
const holds = (count, check) =>
  fc.assert(
    fc.property(permutations(count), (list) => void check(...list)),
    settings,
  );
const codeOf = (run) => {
  try {
    run();
  } catch (error) {
    return core.isPermGroupError(error) ? error.code : error;
  }
};

describe("permutations", () => {
  test("products read left to right", () => {
    const product = core.multiply(core.fromCycles(3, [[0, 1]]), core.fromCycles(3, [[1, 2]]));
    expect(core.cycles(product)).toEqual([[0, 2, 1]]);
  });

  test("conjugates and commutators are the products that define them", () =>
    holds(2, (a, b) => {
      const [ia, ib] = [a, b].map(core.inverse);
      expect(core.isIdentity(core.multiply(a, ia))).toBe(true);
      expect(core.conjugate(a, b)).toEqual([ib, a, b].reduce(core.multiply));
      expect(core.commutator(a, b)).toEqual([ia, ib, a, b].reduce(core.multiply));
      expect(core.commute(a, b)).toBe(core.isIdentity(core.commutator(a, b)));
    }));

  test("powers and the order agree with repeated products", () =>
    holds(1, (g) => {
      let [product, k] = [g, 1];
      for (; !core.isIdentity(product); product = core.multiply(product, g), k++) {
        expect(core.power(g, k)).toEqual(product);
        expect(core.power(g, -k)).toEqual(core.inverse(product));
      }
      expect(core.elementOrder(g)).toBe(BigInt(k));
      expect(core.power(g, BigInt(k) * 10n ** 30n + 1n)).toEqual(g);
    }));

  test("the parity counts inversions, and the cycles give the permutation back", () =>
    holds(1, (g) => {
      const inversions = [...g].flatMap((x, i) => [...g.subarray(i)].filter((y) => y < x)).length;
      expect(core.parity(g)).toBe(inversions % 2);
      expect(core.fromCycles(g.length, core.cycles(g))).toEqual(g);
    }));
});

describe("the boundary", () => {
  test.each([
    [null, "not-a-group"],
    [{ degree: 2.5, generators: [] }, "not-a-group"],
    [{ degree: 3, generators: [[0, 0, 1]] }, "not-a-permutation"],
    [{ degree: 3, generators: [[1, 2, 3]] }, "not-a-permutation"],
    [{ degree: 2, generators: [["1", "0"]] }, "not-a-permutation"],
    [{ degree: 2, generators: [null] }, "not-a-permutation"],
    [{ degree: 3, generators: [[1, 0]] }, "degree-mismatch"],
    [{ degree: 1e9, generators: [] }, "degree-limit"],
  ])("refuses %j", (input, code) => expect(codeOf(() => core.toGroup(input))).toBe(code));

  test("names the generator and the points at fault", () => {
    const generators = [
      [1, 0, 2],
      [2, 1, 2],
    ];
    expect(() => core.toGroup({ degree: 3, generators })).toThrow(/generator 2 .* both 0 and 2 to 2/);
  });

  test("copies its input, and returns a checked group as it is", () => {
    const images = Int32Array.of(1, 0);
    const group = core.toGroup({ degree: 2, generators: [images] });
    images.fill(0);
    expect([...group.generators[0]]).toEqual([1, 0]);
    expect(core.toGroup(group)).toBe(group);
  });

  test("a context shares its random stream and nothing else", () => {
    const context = core.contextOf({ seed: 5 });
    expect(core.contextOf({ ...context, method: "luks" })).toEqual(context);
  });
});

test("arithmetic", () => {
  expect([...core.factorize(core.factorial(25))].slice(0, 3)).toEqual([
    [2, 22],
    [3, 10],
    [5, 6],
  ]);
  expect(core.primeFactors(999983n * 999983n * 2n ** 70n).slice(-3)).toEqual([2, 999983, 999983]);
  expect([1, 12, 49].map(core.primePower)).toEqual([undefined, undefined, { prime: 7, exponent: 2 }]);
});
