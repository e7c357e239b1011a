import {
  type Context,
  commonDegree,
  conjugate,
  type Group,
  type GroupLike,
  inputError,
  movedPoints,
  orbitPartition,
  type Permutation,
} from "@permgroup/perm-core";
import { contains, giantOf, order, pointwiseStabilizer, trustedSubgroup } from "@permgroup/schreier-sims";
import { recorded, type SearchOptions, type Settings, settingsOf } from "./engines.ts";
import { intersect } from "./intersection.ts";
import { inSmallerAction } from "./shortcuts/smaller-action.ts";

/** A subgroup of `sub` that contains its core: a normal subgroup that fixes a point fixes the point's whole orbit. */
function aboveCore(group: Group, sub: Group, context: Context): Group {
  const trivial = (): Group => recorded(group.degree, undefined, { generators: [], order: 1n }, context);
  const giant = giantOf(group, context);
  if (giant && giant.points.length > 4) return 2n * order(sub, context) >= order(group, context) ? sub : trivial();
  const { count, cellOf, starts } = orbitPartition(group);
  const moved = movedPoints(sub);
  const movedIn = new Int32Array(count);
  for (const point of moved) movedIn[cellOf[point]]++;
  const toFix = moved.filter((x: number): boolean => movedIn[cellOf[x]] < starts[cellOf[x] + 1] - starts[cellOf[x]]);
  if (toFix.length === moved.length) return trivial();
  return toFix.length > 0 ? pointwiseStabilizer(sub, toFix, context) : sub;
}

/** The largest normal subgroup that lies in a subgroup. Each intersection with a conjugate at least halves the order. */
export function core(group: GroupLike, subgroup: GroupLike, options?: SearchOptions): Group {
  const settings = settingsOf(options);
  const [whole, sub] = commonDegree(group, subgroup);
  const outside = sub.generators.findIndex((h: Permutation): boolean => !contains(whole, h, settings.context));
  if (outside >= 0)
    throw inputError("not-a-subgroup", `generator ${outside + 1} of the subgroup does not lie in the group`);
  return coreOf(whole, sub, settings);
}

function coreOf(whole: Group, sub: Group, settings: Settings): Group {
  const { method, context } = settings;
  const small =
    method === "auto" && inSmallerAction(whole, sub, (a: Group, b: Group): Group => coreOf(a, b, settings), context);
  if (small) return small;
  const { generators } = whole;
  const narrowed = (above: Group): Group => (method === "auto" ? aboveCore(whole, above, context) : above);
  let found = narrowed(trustedSubgroup(whole, [...sub.generators]));
  for (
    let i = 0, stable = 0;
    stable < generators.length && found.generators.length > 0;
    i = (i + 1) % generators.length
  ) {
    const conjugates = found.generators.map((h: Permutation): Permutation => conjugate(h, generators[i]));
    if (conjugates.every((h: Permutation): boolean => contains(found, h, context))) stable++;
    else {
      found = narrowed(intersect(found, trustedSubgroup(whole, conjugates, order(found, context)), settings));
      stable = 0;
    }
  }
  return found;
}
