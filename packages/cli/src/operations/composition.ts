import type { Context, Group } from "@permgroup/perm-core";
import { factorsAnswer, seriesAnswer, verdictAnswer } from "../answers.ts";
import { compositionFactors, compositionSeries, type Factor, isSimple } from "../arriving.ts";
import { group, method } from "../inputs/index.ts";
import { type Answer, type Operation, operation } from "../operation.ts";

interface Values {
  readonly group: Group;
  readonly method: "auto" | "kantor" | "luks";
}

const inputs: Operation<Values>["inputs"] = { group: group(), method: method("auto", "kantor", "luks") };

export const operations: readonly Operation[] = [
  operation({
    name: "simple",
    summary: "Whether the group is simple",
    description: "The trivial group is not.",
    result: "`simple`",
    examples: ["M11"],
    inputs,
    run: ({ group, method }: Values, context: Context): Answer =>
      verdictAnswer("simple", isSimple(group, { ...context, method })),
  }),
  operation({
    name: "factors",
    summary: "The composition factors, by name",
    result: "`factors`: a list of `{name, order}`",
    examples: ['"Wreath(S5, C2)"'],
    inputs,
    run: ({ group, method }: Values, context: Context): Answer =>
      factorsAnswer(compositionFactors(group, { ...context, method })),
  }),
  operation({
    name: "series",
    summary: "A composition series, with generators for each term",
    description: "Saved with `--json`, the result is a certificate for `verify`.",
    result:
      "`format` and `version` of the certificate; `series`: subgroups from the group down to 1; `factors`: theirs, top first",
    examples: ["S5 --no-generators"],
    inputs,
    run({ group, method }: Values, context: Context): Answer {
      const { series, factors } = compositionSeries(group, { ...context, method });
      const { json, text } = seriesAnswer(
        series,
        context,
        factors.map(({ name }: Factor): string => name),
      );
      return { json: { ...json, factors }, text };
    },
  }),
];
