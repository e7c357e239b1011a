// What is timed on each side, for any list of groups.
import { disguise, gapGroup } from "@permgroup/harness";
import { type Group, type GroupLike, type Options, type RandomSource, toGroup } from "@permgroup/perm-core";
import { isSolvable, order } from "@permgroup/schreier-sims";
import { compositionSeries } from "@permgroup/structure";
import { gapPeer, type Script, sympyGroup, sympyPeer } from "../../peers.ts";
import type { Case, Suite } from "../../suite.ts";

export type Method = "auto" | "kantor" | "luks";
export type Operation = Pick<Suite<GroupLike>, "degree" | "run" | "peers">;

const degree = (group: GroupLike): number => group.degree;

/** A composition series with the order of each term. The answer lists the indices in increasing order. */
export function seriesOperation(method: Method = "auto"): Operation {
  return {
    degree,
    run(group: GroupLike, options: Options): string {
      const { series } = compositionSeries(toGroup(group), { ...options, method });
      const orders = series.map((term: Group): bigint => order(term, options));
      const indices = orders.slice(1).map((size: bigint, i: number): bigint => orders[i] / size);
      return `${indices.sort((a: bigint, b: bigint): number => Number(a - b)).join()};`;
    },
    peers: {
      gap: gapPeer(
        (group: GroupLike): Script => ({
          setup: `G := ${gapGroup(group)};;`,
          timed: `s := List(CompositionSeries(G), Size);; s := SortedList(List([2 .. Length(s)], i -> s[i - 1] / s[i]));;
            answer := Concatenation(JoinStringsWithSeparator(List(s, String), ","), ";");;`,
        }),
      ),
      // SymPy has the operation only for solvable groups.
      sympy: sympyPeer((group: GroupLike): Script | undefined =>
        isSolvable(group)
          ? {
              setup: `G = ${sympyGroup(group)}`,
              timed: `s = [H.order() for H in G.composition_series()]
answer = ",".join(map(str, sorted(a // b for a, b in zip(s, s[1:])))) + ";"`,
            }
          : undefined,
      ),
    },
  };
}

export const orderOperation: Operation = {
  degree,
  run: (group: GroupLike, options: Options): string => String(order(group, options)),
  peers: {
    gap: gapPeer((group: GroupLike): Script => ({ setup: `G := ${gapGroup(group)};;`, timed: "answer := Size(G);;" })),
    sympy: sympyPeer(
      (group: GroupLike): Script => ({ setup: `G = ${sympyGroup(group)}`, timed: "answer = G.order()" }),
    ),
  },
};

/** A case whose input is a group, disguised. */
export function groupCase(name: string, make: (random: RandomSource) => GroupLike, family?: string): Case<GroupLike> {
  return { name, family, build: (random: RandomSource): Group => disguise(make(random), random) };
}

/** One case for each entry; those that are named are guarded. */
export function groupCases(
  makers: Readonly<Record<string, (random: RandomSource) => GroupLike>>,
  guarded: readonly string[] = [],
): Case<GroupLike>[] {
  return Object.keys(makers).map(
    (name: string): Case<GroupLike> => ({ ...groupCase(name, makers[name]), guarded: guarded.includes(name) }),
  );
}
