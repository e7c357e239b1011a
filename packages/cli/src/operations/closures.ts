import type { Context, Group } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { type ClosureOptions, kClosure } from "@permgroup/two-closure-odd";
import { SUBGROUP, withOrder } from "../answers.ts";
import { group, integer, method, named, optional } from "../inputs/index.ts";
import { type Answer, type Operation, operation, type Show } from "../operation.ts";
import { orbitalsOperation } from "./closures-orbitals.ts";

interface Request {
  readonly group: Group;
  readonly k: number;
  readonly method: Required<ClosureOptions>["method"];
}

export const operations: readonly Operation[] = [
  operation({
    name: "closure",
    summary: "The k-closure: the largest group with the same orbits on k-tuples",
    description:
      "The group is k-closed when the index is 1. The method `odd` needs a group of odd order, and finds its 2-closure " +
      "in polynomial time. The method `search` takes any group with at most 10^9 k-tuples of moved points.",
    result: `${SUBGROUP}; and \`index\`, its order divided by the group's`,
    examples: ['"(1,2,3,4,5,6,7,8,9), (2,5,8)(3,9,6)" --no-generators', "M11 -k 5 --no-generators"],
    ignoresFixedPoints: true,
    inputs: {
      group: group(),
      k: optional(named("K", integer("the length of the tuples", 1)), 2),
      method: method("auto", "odd", "search"),
    },
    run({ group, k, method }: Request, context: Context): Answer {
      const found = kClosure(group, k, { ...context, method });
      const index = order(found, context) / order(group, context);
      const closure = withOrder(index === 1n ? group : found, context);
      const text = (show: Show): string[] => [
        `order ${closure.order}`,
        `index ${index}`,
        ...(show.generators ? [show.group(closure)] : []),
      ];
      return { json: { ...closure, index }, text };
    },
  }),
  orbitalsOperation,
];
