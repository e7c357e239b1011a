import * as make from "@permgroup/constructions";
import { contextOf } from "@permgroup/perm-core";
import { derivedSubgroup, order } from "@permgroup/schreier-sims";
import { expect, test } from "vitest";
import { compositionFactors, compositionSeries } from "../src/index.ts";
import { firstFailedTest } from "../src/step-nine.ts";
import { times } from "./series.ts";

const namesOf = (factors) => factors.map(({ name }) => name);

test("an affine group reaches step 9, and fails its third test", () => {
  const group = derivedSubgroup(make.productWreath(make.agammal(1, 8), make.alternating(6)));
  expect(order(group)).toBe(2n * 60n * 168n ** 6n);
  expect(firstFailedTest(group, 6, contextOf())).toBe(3);
  expect(namesOf(compositionFactors(group)).sort()).toEqual([
    "A6",
    ...times(18, "C2"),
    ...times(5, "C3"),
    ...times(6, "C7"),
  ]);
});

test("at degree 5^8, the list of factors is that of the series", () => {
  const group = make.productWreath(make.symmetric(5), make.asl(3, 2));
  const names = ["C2", "PSL(2,7)", ...times(10, "C2"), ...times(8, "A5")];
  expect(namesOf(compositionFactors(group))).toEqual(names);
  expect(namesOf(compositionSeries(group).factors)).toEqual(names);
});

test("step 7 with a socle factor that is not 2-transitive", () => {
  const group = make.productWreath(make.onSubsets(make.alternating(5), 2), make.alternating(5));
  expect(namesOf(compositionSeries(group).factors)).toEqual(times(6, "A5"));
});
