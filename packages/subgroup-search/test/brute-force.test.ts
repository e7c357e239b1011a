import { commute, conjugate, equals, toGroup } from "@permgroup/perm-core";
import { describe, it } from "vitest";
import * as search from "../src/index.ts";
import {
  conjugateGroup,
  expectGroup,
  expectOneOf,
  forSeeds,
  listElements,
  METHODS,
  randomElement,
  randomSubgroup,
  shuffled,
  smallGroup,
} from "./small-groups.ts";

const RUNS = 25;

const list = (length, make) => Array.from({ length }, (_, i) => make(i));
const sortedCells = (cells) =>
  cells
    .map((cell) => cell.toSorted().join())
    .sort()
    .join(" ");

const KINDS = {
  set: {
    stabilizer: search.setStabilizer,
    transporter: search.setTransporter,
    make: (degree, random) => list(degree, (i) => i).filter(() => random(2)),
    image: (set, g) => set.map((x) => g[x]),
    key: (set) => set.toSorted().join(),
  },
  tuple: {
    stabilizer: search.tupleStabilizer,
    transporter: search.tupleTransporter,
    make: (degree, random) => list(random(4), () => random(degree)),
    image: (tuple, g) => tuple.map((x) => g[x]),
    key: (tuple) => tuple.join(),
  },
  partition: {
    stabilizer: search.partitionStabilizer,
    transporter: search.partitionTransporter,
    make(degree, random) {
      const [points, size] = [Array.from(shuffled(degree, random)), 1 + random(3)];
      return list(Math.ceil(degree / size) - random(2), (i) => points.slice(i * size, (i + 1) * size));
    },
    image: (cells, g) => cells.map((cell) => cell.map((x) => g[x])).reverse(),
    key: sortedCells,
  },
  colouring: {
    stabilizer: search.colouringStabilizer,
    transporter: search.colouringTransporter,
    make: (degree, random) => list(degree, () => ["red", 1, 1, 1, "1"][random(5)]),
    image: (colours, g) => list(g.length, (x) => colours[g.indexOf(x)]),
    key: JSON.stringify,
  },
};

describe.each(Object.entries(KINDS))("a %s", (_, { stabilizer, transporter, make, image, key }) => {
  it("has the stabilizer and transporters that listing the group gives", () => {
    forSeeds(RUNS, (random) => {
      const { group, ambient } = smallGroup(random);
      const from = make(group.degree, random);
      const to = image(from, random(2) ? randomElement(ambient, random) : shuffled(group.degree, random));
      const images = listElements(group).map((g) => [g, key(image(from, g))]);
      const onto = (target) => images.filter(([, found]) => found === key(target)).map(([g]) => g);
      for (const method of METHODS) {
        expectGroup(stabilizer(group, from, { method }), onto(from));
        expectOneOf(transporter(group, from, to, { method }), onto(to));
      }
    });
  });
});

function memberOf(group) {
  const keys = new Set(listElements(group).map((g) => g.join()));
  return (g) => keys.has(g.join());
}

/** Groups inside, beside and across the group. */
function otherGroup(ambient, random) {
  const sub = random(4) ? randomSubgroup(ambient, random) : ambient;
  return random(3) ? sub : conjugateGroup(sub, shuffled(ambient.degree, random));
}

describe("two groups", () => {
  it("have the intersection and centralizer that listing gives", () => {
    forSeeds(RUNS, (random) => {
      const { group, ambient } = smallGroup(random);
      const [other, all] = [otherGroup(ambient, random), listElements(group)];
      const common = all.filter(memberOf(other));
      const commuting = all.filter((g) => other.generators.every((h) => commute(g, h)));
      for (const method of METHODS) {
        expectGroup(search.intersection(group, other, { method }), common);
        expectGroup(search.centralizer(group, other, { method }), commuting);
      }
    });
  });

  it("have the normalizer and conjugating elements that listing gives", () => {
    forSeeds(2 * RUNS, (random) => {
      const { group, ambient } = smallGroup(random);
      const from = otherGroup(ambient, random);
      const to = conjugateGroup(from, random(3) ? randomElement(ambient, random) : shuffled(group.degree, random));
      const all = listElements(group);
      const onto = (isIn) => all.filter((g) => from.generators.every((h) => isIn(conjugate(h, g))));
      const [normalizing, conjugating] = [onto(memberOf(from)), onto(memberOf(to))];
      for (const method of ["auto", "backtrack"] as const) {
        expectGroup(search.normalizer(group, from, { method }), normalizing);
        expectOneOf(search.conjugatingElement(group, from, to, { method }), conjugating);
      }
    });
  });

  it("have the core and normal closure that listing gives", () => {
    forSeeds(RUNS, (random) => {
      const { group } = smallGroup(random);
      const sub = randomSubgroup(group, random);
      const [all, isIn] = [listElements(group), memberOf(sub)];
      const core = all.filter((h) => isIn(h) && all.every((g) => isIn(conjugate(h, g))));
      for (const method of METHODS) expectGroup(search.core(group, sub, { method }), core);
      let generators = [...sub.generators];
      for (let missing = generators; missing.length > 0; generators = [...generators, ...missing.slice(0, 1)]) {
        const isInside = memberOf({ ...group, generators });
        missing = generators.flatMap((h) => group.generators.map((g) => conjugate(h, g))).filter((h) => !isInside(h));
      }
      expectGroup(search.normalClosure(group, sub), listElements({ ...group, generators }));
    });
  });
});

it("conjugates one element to another exactly when listing the group does", () => {
  forSeeds(2 * RUNS, (random) => {
    const { group, ambient } = smallGroup(random);
    const a = random(4) ? randomElement(ambient, random) : shuffled(group.degree, random);
    const b = random(4)
      ? conjugate(a, random(2) ? randomElement(ambient, random) : shuffled(a.length, random))
      : randomElement(ambient, random);
    const conjugating = listElements(group).filter((g) => equals(conjugate(a, g), b));
    for (const method of METHODS) expectOneOf(search.conjugatingElement(group, a, b, { method }), conjugating);
  });
});

describe("coloured structures", () => {
  function arcs({ edges, directed, colours }, g) {
    const both = edges.flatMap(([u, v, c = 0]) => [
      `${g[u]} ${g[v]} ${c}`,
      ...(directed ? [] : [`${g[v]} ${g[u]} ${c}`]),
    ]);
    return [...new Set(both), ...colours.map((colour, x) => `${g[x]}:${colour}`)].sort().join();
  }

  it("graphs have the automorphisms and isomorphisms that listing gives", () => {
    forSeeds(RUNS, (random) => {
      const { group: within, ambient } = smallGroup(random);
      const vertices = within.degree;
      const seeds = list(random(4), () => [random(vertices), random(vertices), ...(random(2) ? [random(2)] : [])]);
      const symmetries = listElements(randomSubgroup(ambient, random)).slice(0, 6);
      const mapped = (edges, g) => edges.map(([u, v, ...colour]) => [g[u], g[v], ...colour]);
      const edges = symmetries.flatMap((g) => mapped(seeds, g));
      const from = { vertices, edges, directed: random(2) === 1, colours: list(vertices, () => +(random(12) === 0)) };
      const by = random(2) ? randomElement(ambient, random) : shuffled(vertices, random);
      const to = { ...from, edges: mapped(edges, by).reverse(), colours: KINDS.colouring.image(from.colours, by) };
      const all = listElements(within);
      const images = all.map((g) => arcs(from, g));
      const onto = (target) => all.filter((_, i) => images[i] === target);
      for (const method of METHODS) {
        expectGroup(search.graphAutomorphisms(from, { within, method }), onto(images[0]));
        expectOneOf(search.graphIsomorphism(from, to, { within, method }), onto(arcs(to, all[0])));
      }
    });
  });

  it("tuples have the automorphisms that listing gives, from a function or a list, and from a known subgroup", () => {
    forSeeds(RUNS, (random) => {
      const { group: within } = smallGroup(random);
      const [degree, arity] = [within.degree, 1 + random(3)];
      const known = { degree, generators: [randomElement(within, random)] };
      const seeds = list(2, () => list(arity, () => random(degree)));
      const keys = new Set(
        listElements(toGroup(known)).flatMap((g) => seeds.map((seed) => seed.map((x) => g[x]).join())),
      );
      const tuples = [...keys].map((key) => key.split(",").map(Number));
      const structure = { degree, arity, colour: (tuple) => +keys.has(tuple.join()) };
      const expected = listElements(within).filter((g) => tuples.every((t) => keys.has(t.map((x) => g[x]).join())));
      for (const method of METHODS) expectGroup(search.structureAutomorphisms(structure, { within, method }), expected);
      expectGroup(
        search.structureAutomorphisms({ ...structure, tuples: Int32Array.from(tuples.flat()) }, { within, known }),
        expected,
      );
    });
  });
});
