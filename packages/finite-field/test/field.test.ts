import fc from "fast-check";
import { expect, test } from "vitest";
import * as ff from "../src/index.ts";

test.each([2, 3, 4, 8, 9, 25, 27, 64, 121, 625, 46337, 46349, 65536, 9999991])("GF(%i) is a field", (q) => {
  const F = ff.finiteField(q);
  const element = fc.integer({ min: 0, max: q - 1 });
  const [add, times] = [(a, b) => ff.fieldAdd(F, a, b), (a, b) => ff.fieldMultiply(F, a, b)];
  const laws = fc.property(element, element, element, (a, b, c) => {
    expect(times(a, add(b, c))).toBe(add(times(a, b), times(a, c)));
    expect(times(times(a, b), c)).toBe(times(a, times(b, c)));
    expect(add(a, ff.fieldNegate(F, a))).toBe(0);
    expect(ff.fieldPower(F, a, 3)).toBe(times(a, times(a, a)));
    if (a !== 0) expect(times(a, ff.fieldPower(F, a, -1))).toBe(1);
    if (F.degree === 1) expect(times(a, b)).toBe(Number((BigInt(a) * BigInt(b)) % BigInt(q)));
  });
  fc.assert(laws, { seed: 1, numRuns: 40 });
  if (q > 1000) return;
  expect(new Set(Array.from({ length: q }, (_, i) => ff.fieldPower(F, F.primitiveElement, i))).size).toBe(q - 1);
});

test("bad input is named", () => {
  for (const q of [0, 1, 6, 2.5, -3, Number.NaN]) expect(() => ff.finiteField(q)).toThrow(/power of a prime/);
  expect(() => ff.finiteField(2 ** 40)).toThrow(/limit/);
  const F = ff.finiteField(5);
  expect(() => ff.fieldInverse(F, 0)).toThrow(/no inverse/);
  expect(() => ff.nullSpace(F, [[1, 5]])).toThrow(/holds 5/);
  expect(() => ff.echelonForm(F, [[1, 2], [1]])).toThrow(/row 2/);
  expect(() => ff.invertMatrix(F, [[1, 2]])).toThrow(/1 × 2/);
  expect(() => ff.solveLinear(F, [[1, 2]], [1])).toThrow(/2 columns/);
  expect(() => ff.properSubmodule({ field: F, dimension: 2, matrices: [[[1]]] })).toThrow(/matrix 1/);
});

test.each([2, 3, 4, 9, 65537])("elimination over GF(%i)", (q) => {
  const F = ff.finiteField(q);
  const row = (length) => fc.array(fc.integer({ min: 0, max: q - 1 }), { minLength: length, maxLength: length });
  const laws = fc.property(fc.array(row(4), { minLength: 1, maxLength: 6 }), row(4), (rows, target) => {
    const matrix = ff.toMatrix(F, rows);
    const { basis } = ff.echelonForm(F, rows);
    expect(ff.echelonForm(F, rows.toReversed()).basis).toEqual(basis);
    const kernel = ff.nullSpace(F, rows);
    expect(ff.echelonForm(F, kernel).basis.length + basis.length).toBe(rows.length);
    for (const x of kernel) expect([...ff.applyMatrix(F, x, matrix)]).toEqual([0, 0, 0, 0]);
    const solution = ff.solveLinear(F, rows, target);
    if (solution) expect([...ff.applyMatrix(F, solution, matrix)]).toEqual(target);
    else expect(ff.echelonForm(F, [...rows, target]).basis.length).toBe(basis.length + 1);
    if (rows.length !== 4) return;
    const inverse = ff.invertMatrix(F, rows);
    if (inverse) expect(ff.multiplyMatrices(F, inverse, matrix)).toEqual(ff.identityMatrix(4));
    else expect(basis.length).toBeLessThan(4);
  });
  fc.assert(laws, { seed: 2, numRuns: 80 });
});
