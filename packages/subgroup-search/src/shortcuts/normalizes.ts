import { type Context, type Group, orbitPartition, type Permutation } from "@permgroup/perm-core";
import { isNormal } from "@permgroup/schreier-sims";
import { mapsCells } from "../structures/colouring.ts";

/** Whether one group normalizes another. Most that do not are seen, without a chain, not to permute its orbits. */
export function normalizes(group: Group, other: Group, context: Context): boolean {
  const orbits = orbitPartition(other);
  const permutesOrbits = (g: Permutation): boolean => mapsCells(g, orbits, orbits);
  return group.generators.every(permutesOrbits) && isNormal(group, other, context);
}
