import { blockSystemChain } from "@permgroup/blocks";
import { type Context, type Group, isTransitive, type Partition } from "@permgroup/perm-core";
import { giantOf } from "@permgroup/schreier-sims";

const chains: WeakMap<Group, readonly Partition[]> = new WeakMap();

/** The block systems of a transitive group, finest first, found once. */
export function blockChainOf(group: Group, context: Context): readonly Partition[] {
  const chain = chains.get(group) ?? blockSystemChain(group, context);
  chains.set(group, chain);
  return chain;
}

/** Primitivity, for a group whose order will be needed anyway. The tower goes on from the blocks that this finds. */
export function isPrimitive(group: Group, context: Context): boolean {
  if (!isTransitive(group)) return false;
  return giantOf(group, context) !== undefined || blockChainOf(group, context).length === 0;
}
