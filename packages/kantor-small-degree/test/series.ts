import { trustedGroup } from "@permgroup/perm-core";
import { isNormal, order } from "@permgroup/schreier-sims";
import { expect } from "vitest";
import * as kantor from "../src/index.ts";

export const times = (count, name) => Array(count).fill(name);

const fresh = ({ degree, generators }) => trustedGroup(degree, generators);
const sortedNames = (factors) => factors.map(({ name }) => name).sort();

/** Checks a method's three answers against known factors, and proves the series again from its generators alone. */
export function expectSeries(group, names, method = kantor) {
  expect(method.isSimple(fresh(group))).toBe(names.length === 1);
  expect(sortedNames(method.compositionFactors(fresh(group)))).toEqual(names.toSorted());
  const { series, factors } = method.compositionSeries(fresh(group));
  expect(sortedNames(factors)).toEqual(names.toSorted());
  const terms = series.map(fresh);
  expect([order(terms[0]), order(terms.at(-1))]).toEqual([order(group), 1n]);
  factors.forEach((factor, i) => {
    expect(order(terms[i])).toBe(order(terms[i + 1]) * factor.order);
    expect(isNormal(terms[i], terms[i + 1])).toBe(true);
  });
}
