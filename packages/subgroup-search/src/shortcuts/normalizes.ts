import { type Context, type Group, orbitPartition, type Permutation } from "@permgroup/perm-core";
import { isNormal } from "@permgroup/schreier-sims";

/** Whether one group normalizes another. Most that do not are seen, without a chain, not to permute its orbits. */
export function normalizes(group: Group, other: Group, context: Context): boolean {
  const { cellOf, points, starts } = orbitPartition(other);
  const permutesOrbits = (g: Permutation): boolean =>
    cellOf.every((orbit: number, point: number): boolean => cellOf[g[point]] === cellOf[g[points[starts[orbit]]]]);
  return group.generators.every(permutesOrbits) && isNormal(group, other, context);
}
