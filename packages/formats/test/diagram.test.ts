import { factorial } from "@permgroup/perm-core";
import { expect, test } from "vitest";
import { seriesDiagram } from "../src/diagram/index.ts";

const groups = (svg, kind) => svg.split("\n").filter((line) => line.startsWith(`<g data-${kind}`));
const words = (svg, kind) =>
  groups(svg, kind).map((line) =>
    line
      .replace(/<tspan dy="-[^>]*>/g, "^")
      .replace("</text><text", " <")
      .replace(/<[^>]*>/g, ""),
  );

test("gives each term its order and each step its factor", () => {
  const svg = seriesDiagram([
    { name: "2", order: 2n },
    { name: "A5^2", order: 3600n },
  ]);
  expect(words(svg, "term")).toEqual(["G0 order 7,200", "G1 order 3,600", "G2 order 1"]);
  expect(words(svg, "factor")).toEqual(["2", "A5^2"]);
});

test("draws the trivial group as one term", () => {
  const svg = seriesDiagram([], { title: "Chief series" });
  expect(words(svg, "term")).toEqual(["G0 order 1"]);
  expect(svg).toContain("<title>Chief series</title>");
});

test("tells abelian factors from the others", () => {
  const svg = seriesDiagram([2n, 16n, 27n, 60n, 168n ** 5n].map((order) => ({ name: "T", order })));
  expect(groups(svg, "factor").map((line) => line.includes('rx="11"'))).toEqual([true, true, true, false, false]);
});

test("rounds large orders", () => {
  const top = (order) => words(seriesDiagram([{ name: "T", order }]), "term")[0];
  expect(top(10n ** 24n - 1n)).toBe("G0 order 999,999,999,999,999,999,999,999");
  expect(top(10n ** 24n)).toBe("G0 order ≈ 1.00 × 10^24");
  expect(top(9999n * 10n ** 30n)).toBe("G0 order ≈ 1.00 × 10^34");
  expect(top(factorial(1000))).toBe("G0 order ≈ 4.02 × 10^2567");
  const long = seriesDiagram(Array(10_000).fill({ name: "C2", order: 2n }));
  expect(words(long, "term")[0]).toBe("G0 order ≈ 2.00 × 10^3010");
});

test("keeps names and titles as text", () => {
  const svg = seriesDiagram([{ name: '<b a="&">\0', order: 2n }], { title: "</title>" });
  expect(words(svg, "factor")).toEqual(["&#60;b a=&#34;&#38;&#34;&#62;\uFFFD"]);
  expect(svg.match(/<\/title>/g)).toHaveLength(1);
});

test.each([[undefined], [[null]], [[{ name: "C2", order: 2 }]], [[{ name: "1", order: 1n }]]])("refuses %o", (bad) => {
  expect(() => seriesDiagram(bad)).toThrow(expect.objectContaining({ code: "bad-value" }));
});
