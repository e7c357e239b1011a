import { asl, psl } from "@permgroup/constructions";
import { expect, test } from "vitest";
import { compositionFactors } from "../src/index.ts";

test("primitive groups of degree about 500", () => {
  expect(compositionFactors(psl(2, 499)).map(({ name }) => name)).toEqual(["PSL(2,499)"]);
  expect(compositionFactors(asl(2, 23)).map(({ name }) => name)).toEqual(["PSL(2,23)", "C2", "C23", "C23"]);
});
