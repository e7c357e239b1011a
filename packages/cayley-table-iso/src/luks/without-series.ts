// Luks's methods for any input. Without a fixed series they fix one on the first group and try those of the second,
// of which there are at most n^((1 + log_p n)/2): the bound n^(½ log_p n + O(1)) of §1.
import { type Context, type Group, internalError, type Permutation } from "@permgroup/perm-core";
import { closure, order, withFewGenerators } from "@permgroup/schreier-sims";
import type { Automorphisms } from "../search/automorphisms.ts";
import type { Profile } from "../search/profile.ts";
import { seriesFrom } from "../table/series.ts";
import { type Subgroup, wholeGroup } from "../table/subgroups.ts";
import { bottomUp } from "./bottom-up.ts";
import type { Coset } from "./coset.ts";
import { termOrders } from "./semisimple.ts";
import { topDown } from "./top-down.ts";

export type SeriesMethod = "bottom-up" | "top-down";

function seriesToTry({ table, series }: Profile, { checkpoint }: Context): Iterable<readonly Subgroup[]> {
  return series ? [series] : seriesFrom(table, [wholeGroup(table)], checkpoint);
}

/** The isomorphisms, as one coset for each series of `b` onto which one series of `a` can be mapped. */
function* matchingCosets(a: Profile, b: Profile, method: SeriesMethod, context: Context): Generator<Coset> {
  const [fixed] = seriesToTry(a, context);
  const compSeriesIso = method === "bottom-up" ? bottomUp : topDown;
  const from = { table: a.table, series: fixed };
  for (const series of seriesToTry(b, context)) {
    const coset =
      termOrders(series) === termOrders(fixed) && compSeriesIso([from, { table: b.table, series }], context);
    if (coset) yield coset;
  }
}

function automorphismsIn(group: Group, context: Context): Automorphisms {
  const { degree, generators } = withFewGenerators(group, context);
  return { degree, order: order(group, context), generators };
}

/** An isomorphism, and if the series are fixed, the automorphisms that keep the first. */
export function isomorphismsBySeries(
  a: Profile,
  b: Profile,
  method: SeriesMethod,
  context: Context,
): { map: Permutation; automorphisms?: Automorphisms } | undefined {
  const [coset] = matchingCosets(a, b, method, context);
  return coset && { map: coset.representative, automorphisms: a.series && automorphismsIn(coset.group, context) };
}

/** The stabilizer of one series, with a map onto each series in its orbit. */
export function automorphismsBySeries(profile: Profile, method: SeriesMethod, context: Context): Automorphisms {
  let all: Group | undefined;
  for (const { group, representative } of matchingCosets(profile, profile, method, context)) {
    all = closure(all ?? group, [representative], context);
  }
  if (!all) throw internalError("the identity is not among the automorphisms");
  return automorphismsIn(all, context);
}
