import { commonDegree, type Group, type GroupLike } from "@permgroup/perm-core";
import { giantOf, intersectionWithNormalized, isSubgroup } from "@permgroup/schreier-sims";
import { findSubgroup, recorded, type SearchOptions, type Settings, settingsOf } from "./engines.ts";
import { luksIntersection } from "./luks/index.ts";
import { intersectionByBaseImages } from "./shortcuts/base-images.ts";
import { commonFactors, type Factor, productOver } from "./shortcuts/factors.ts";
import { normalizes } from "./shortcuts/normalizes.ts";
import { emptyStructure } from "./structures/colouring.ts";

export function intersect(group: Group, other: Group, settings: Settings): Group {
  const { method, context } = settings;
  if (method === "auto") {
    if (group.generators.length === 0) return group;
    if (other.generators.length === 0) return other;
    const factors = commonFactors([group, other]);
    const solve = ({ groups: [a, b] }: Factor): Group => intersect(a, b, settings);
    if (factors) return productOver(group.degree, factors, solve, context);
    // In a symmetric or alternating group the search only fixes points, and does not branch.
    if (!giantOf(group, context) && !giantOf(other, context)) {
      if (isSubgroup(other, group, context)) return group;
      if (isSubgroup(group, other, context)) return other;
      if (normalizes(group, other, context)) return intersectionWithNormalized(group, other, context);
      if (normalizes(other, group, context)) return intersectionWithNormalized(other, group, context);
      const found = intersectionByBaseImages(group, other, context);
      if (found) return recorded(group.degree, group, found, context);
    }
  }
  const luks = (first: Group): Group => luksIntersection(first, first === group ? other : group, context);
  return findSubgroup([group, other], emptyStructure(group.degree), luks, settings);
}

/** The elements that lie in both groups. With `luks`, only the first need have small primitive sections. */
export function intersection(group: GroupLike, other: GroupLike, options?: SearchOptions): Group {
  return intersect(...commonDegree(group, other), settingsOf(options));
}
