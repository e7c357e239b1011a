import { expect, test } from "vitest";
import { overBudget } from "../src/guard.ts";
import { growth, ratios } from "../src/summary.ts";

const row = (degree, seconds, gap) => ({
  name: `n${degree}`,
  family: "f",
  degree,
  seconds,
  peers: { gap },
  failures: [],
});

test("ratios count a cut-off as its limit, and leave out our failures", () => {
  const rows = [
    row(10, 1, { seconds: 2 }),
    row(20, 3, { seconds: 150, cutOff: true }),
    row(30, undefined, { seconds: 9 }),
  ];
  const found = ratios(rows, "gap");
  expect(found).toMatchObject({ cases: 2, cutOffs: 1, total: 38, least: 2, leastCase: "n10" });
  expect(found.geometricMean).toBeCloseTo(10);
  expect(ratios(rows, "sympy")).toBeUndefined();
});

test("growth is the slope on logarithmic scales, without the runs that were cut off", () => {
  const rows = [
    row(10, 1, { seconds: 1 }),
    row(100, 10, { seconds: 100 }),
    row(1000, 100, { seconds: 150, cutOff: true }),
  ];
  const [{ degrees, exponents }] = growth(rows, ["gap"]);
  expect(degrees).toEqual([10, 1000]);
  expect(exponents).toEqual({ time: expect.closeTo(1), gap: expect.closeTo(2) });
});

test("the guard allows a quarter more, and needs a budget", () => {
  const budget = { products: 1000, sifts: 100 };
  expect(overBudget({ products: 1200, sifts: 10 }, budget)).toBeUndefined();
  expect(overBudget({ products: 1300, sifts: 10 }, budget)).toMatch("1000 products");
  expect(overBudget({ products: 10, sifts: 200 }, budget)).toMatch("100 sifts");
  expect(overBudget(budget, undefined)).toMatch("no budget");
});
