import {
  alternating,
  asl,
  cyclic,
  directProduct,
  gl,
  iteratedWreath,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import { gapGroup } from "@permgroup/harness";
import type { Group, GroupLike, Options } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { type ChiefFactor, chiefSeries, socle } from "@permgroup/structure";
import { mixedCases, type Share } from "../mixes.ts";
import { gapPeer, type Script } from "../peers.ts";
import { type Case, defineSuite, type Suite } from "../suite.ts";
import { groupCases } from "./composition/operations.ts";
import { TIERS } from "./composition/workloads.ts";

type Operation = Pick<Suite<GroupLike>, "degree" | "run" | "peers">;

const MIX: readonly Share[] = [
  ["transitive", 31, 150],
  ["primitive", 100, 70],
  ["primitive", 400, 50],
  ["affine", 343, 20],
  ["wreath", 48, 35],
  ["subdirect", 40, 35],
];

const LARGER: Readonly<Record<string, () => Group>> = {
  "s5-wr-s12": (): Group => wreath(symmetric(5), symmetric(12)),
  "sylow2-sym64": (): Group => iteratedWreath(cyclic(2), 6),
  "s4-wr-s4-wr-s4": (): Group => iteratedWreath(symmetric(4), 3),
  "c3-wr-c40": (): Group => wreath(cyclic(3), cyclic(40)),
  "asl-4-5": (): Group => asl(4, 5),
  "gl-2-9-by-a6-by-s7": (): Group => directProduct([gl(2, 9), alternating(6), symmetric(7)]),
};

const largerCases = (): Case<GroupLike>[] => groupCases(LARGER, Object.keys(LARGER));

function operation(run: Operation["run"], timed: string): Operation {
  const gap = gapPeer((group: GroupLike): Script => ({ setup: `G := ${gapGroup(group)};;`, timed }));
  return { degree: (group: GroupLike): number => group.degree, run, peers: { gap } };
}

const chief: Operation = operation(
  (group: GroupLike, options: Options): string => {
    const orders = chiefSeries(group, options).factors.map((factor: ChiefFactor): bigint => factor.order);
    return `${orders.sort((a: bigint, b: bigint): number => Number(a - b)).join()};`;
  },
  `s := Set(ChiefSeries(G), Size);; s := SortedList(List([2 .. Length(s)], i -> s[i] / s[i - 1]));;
  answer := Concatenation(JoinStringsWithSeparator(List(s, String), ","), ";");;`,
);

const socleOrder: Operation = operation(
  (group: GroupLike, options: Options): string => String(order(socle(group, options), options)),
  "answer := Size(Socle(G));;",
);

const MIXED = "360 transitive, primitive, affine and subdirect groups, in one batch";

export const suites: Suite[] = [
  defineSuite<GroupLike>({
    name: "chief-series",
    description: `chief series: ${MIXED}`,
    batch: true,
    cases: mixedCases(MIX),
    ...chief,
  }),
  defineSuite<GroupLike>({
    name: "socle",
    description: `socle, with its simple factors: ${MIXED}`,
    batch: true,
    cases: mixedCases(MIX),
    ...socleOrder,
  }),
  defineSuite<GroupLike>({
    name: "chief-series-larger",
    description: "chief series: wreath, affine and direct products",
    cases: largerCases,
    ...chief,
  }),
  defineSuite<GroupLike>({
    name: "socle-larger",
    description: "socle: wreath, affine and direct products",
    cases: largerCases,
    ...socleOrder,
  }),
  defineSuite<GroupLike>({
    name: "chief-series-workloads",
    description: "chief series: the deep and wide workloads",
    heavy: true,
    cases: (): Case<GroupLike>[] => groupCases({ ...TIERS.deep.groups, ...TIERS.wide.groups }),
    ...chief,
  }),
];
