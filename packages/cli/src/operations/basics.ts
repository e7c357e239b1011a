import type { Context, Group, Permutation } from "@permgroup/perm-core";
import { SUBGROUP, seriesAnswer, subgroupAnswer, verdictAnswer } from "../answers.ts";
import {
  contains,
  derivedSeries,
  derivedSubgroup,
  isNormal,
  isSubgroup,
  lowerCentralSeries,
  order,
  pointwiseStabilizer,
  randomElements,
} from "../arriving.ts";
import { element, group, integer, named, optional, points } from "../inputs/index.ts";
import { type Answer, type Operation, operation, type Show } from "../operation.ts";
import { blocksOperation } from "./blocks.ts";

interface Pair {
  readonly group: Group;
  readonly other: Group;
}

export const operations: readonly Operation[] = [
  operation({
    name: "order",
    summary: "The number of elements",
    result: "`order`",
    examples: ['"(1,2,3,4,5), (1,2)"', "M24 --json"],
    inputs: { group: group() },
    run({ group }: { group: Group }, context: Context): Answer {
      const size = order(group, context);
      return { json: { order: size }, text: (): string => String(size) };
    },
  }),
  operation({
    name: "contains",
    summary: "Whether a permutation lies in the group",
    result: "`contains`",
    examples: ['A5 "(1,2)(3,4)"'],
    inputs: { group: group(), element: element("the permutation") },
    run: ({ group, element }: { group: Group; element: Permutation }, context: Context): Answer =>
      verdictAnswer("contains", contains(group, element, context)),
  }),
  blocksOperation,
  operation({
    name: "stabilizer",
    summary: "The subgroup that fixes each of some points",
    result: SUBGROUP,
    examples: ["S5 1,2,3"],
    inputs: { group: group(), points: points("the points to fix") },
    run: ({ group, points }: { group: Group; points: number[] }, context: Context): Answer =>
      subgroupAnswer(pointwiseStabilizer(group, [...new Set(points)], context), context),
  }),
  operation({
    name: "derived-subgroup",
    summary: "The subgroup that the commutators generate",
    result: SUBGROUP,
    examples: ['"Dihedral(4)"'],
    inputs: { group: group() },
    run: ({ group }: { group: Group }, context: Context): Answer =>
      subgroupAnswer(derivedSubgroup(group, context), context),
  }),
  operation({
    name: "derived-series",
    summary: "The derived series, down to its perfect last term",
    result: "`series`: subgroups from the group down, without repeats",
    examples: ["S4 --no-generators"],
    inputs: { group: group() },
    run: ({ group }: { group: Group }, context: Context): Answer =>
      seriesAnswer(derivedSeries(group, context), context),
  }),
  operation({
    name: "lower-central-series",
    summary: "The lower central series, until it stops",
    result: "`series`: subgroups from the group down, without repeats",
    examples: ['"Dihedral(8)" --no-generators'],
    inputs: { group: group() },
    run: ({ group }: { group: Group }, context: Context): Answer =>
      seriesAnswer(lowerCentralSeries(group, context), context),
  }),
  operation({
    name: "is-subgroup",
    summary: "Whether OTHER is a subgroup of GROUP",
    result: "`subgroup`",
    examples: ["A5 A4"],
    inputs: { group: group("the large group"), other: named("OTHER", group("the group that may lie in it")) },
    run: ({ group, other }: Pair, context: Context): Answer =>
      verdictAnswer("subgroup", isSubgroup(group, other, context)),
  }),
  operation({
    name: "is-normal",
    summary: "Whether OTHER is a normal subgroup of GROUP",
    description: "A group that does not lie in GROUP is not a normal subgroup of it.",
    result: "`normal`",
    examples: ['S4 "(1,2)(3,4), (1,3)(2,4)"'],
    inputs: { group: group("the large group"), other: named("OTHER", group("the group that may be normal in it")) },
    run: ({ group, other }: Pair, context: Context): Answer =>
      verdictAnswer("normal", isSubgroup(group, other, context) && isNormal(group, other, context)),
  }),
  operation({
    name: "random",
    summary: "Uniformly random elements",
    description: "The same seed gives the same elements; change `--seed` to get others.",
    result: "`elements`",
    examples: ["C1 --count 2"],
    inputs: { group: group(), count: optional(integer("how many", 0, 1_000_000), 1) },
    run({ group, count }: { group: Group; count: number }, context: Context): Answer {
      const next = randomElements(group, context);
      const elements = Array.from({ length: count }, (): Permutation => {
        context.checkpoint();
        return next();
      });
      return { json: { elements }, text: (show: Show): string[] => elements.map(show.permutation) };
    },
  }),
];
