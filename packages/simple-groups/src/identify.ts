import { contextOf, type GroupLike, inputError, type Options, toGroup } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { isA8, isSymplectic } from "./coincidences.ts";
import type { Factor } from "./factor.ts";
import type { LieGroup } from "./lie-type.ts";
import { simpleGroupsOfOrder, simpleLieGroupOfOrder } from "./orders.ts";

/**
 * The name of a group that is known to be simple, in any faithful action. Simplicity is not tested.
 * Cost: the order; where two simple groups have it, some random elements too.
 */
export function identifySimpleGroup(input: GroupLike, options?: Options): Factor {
  const group = toGroup(input);
  const context = contextOf(options);
  const size = order(group, context);
  const [first, second] = simpleGroupsOfOrder(size);
  if (!first) throw inputError("not-simple", `the group is not simple: no simple group has order ${size}`);
  if (!second) return first;
  const isFirst =
    size === 20160n ? isA8(group, context) : isSymplectic(group, simpleLieGroupOfOrder(size) as LieGroup, context);
  if (isFirst === undefined) {
    throw inputError(
      "not-simple",
      `the group behaves like neither ${first.name} nor ${second.name}; it must be simple`,
    );
  }
  return isFirst ? first : second;
}
