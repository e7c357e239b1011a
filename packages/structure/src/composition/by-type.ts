// Composition series by the O'Nan–Scott type, in near-linear space and without Kantor's tables. Below degree 60^4, a
// perfect primitive group is affine, simple, T × T acting on T, or in product action on at least five coordinates: a
// perfect group cannot permute two, three or four simple factors, and by Schreier's conjecture adds no outer automorphisms.
import {
  affineSteps,
  diagonalSteps,
  faithfulPrimitiveAction,
  liftedSteps,
  type Recurse,
  type Step,
  seriesByReduction,
  simpleSteps,
} from "@permgroup/kantor-small-degree";
import {
  type Context,
  contextOf,
  type Group,
  type GroupLike,
  internalError,
  type Options,
  toGroup,
  trustedGroup,
} from "@permgroup/perm-core";
import {
  giantOf,
  isPerfect,
  order,
  regularAbelianSocle,
  type Section,
  smallerActions,
  trustedOrder,
} from "@permgroup/schreier-sims";
import { type CompositionSeries, simpleGroupsOfOrder } from "@permgroup/simple-groups";

const RECOGNITION_TRIES = 64;

/**
 * Of the types that are not affine, only a simple group has the order of one. For T × T this is a theorem of Kimmerle,
 * Lyons, Sandling and Teague; for product actions up to degree 10^7, a test goes through every possible order.
 */
function hasSimpleOrder(group: Group, context: Context): boolean {
  return giantOf(group, context) !== undefined || simpleGroupsOfOrder(order(group, context)).length > 0;
}

/** The group on the hyperplanes of its coordinates, where it is imprimitive. Each try is a fresh random guess. */
function actionOnCoordinates(group: Group, context: Context): Section {
  for (let tries = 0; tries < RECOGNITION_TRIES; tries++) {
    const copy = trustedOrder(trustedGroup(group.degree, group.generators), order(group, context));
    const [found] = smallerActions(copy, context);
    if (found) return { image: found.image, lift: found.coordinates.up };
  }
  throw internalError("the coordinates of a product action were not found");
}

/** The steps of a perfect primitive group of any degree up to 10^7. */
export function stepsByType(group: Group, recurse: Recurse, context: Context): Step[] {
  const translations = regularAbelianSocle(group, context);
  if (translations) return affineSteps(group, translations, recurse, context);
  if (hasSimpleOrder(group, context)) return simpleSteps(group, context);
  const n = BigInt(group.degree);
  // No simple order is a fifth or higher power, so this degree is not that of a product action.
  if (order(group, context) === n * n && simpleGroupsOfOrder(n).length > 0) return diagonalSteps(group, context);
  return liftedSteps(actionOnCoordinates(group, context), recurse);
}

export function compositionSeriesByType(group: GroupLike, options?: Options): CompositionSeries {
  return seriesByReduction(group, { perfectPrimitive: stepsByType }, options);
}

export function isSimpleByType(input: GroupLike, options?: Options): boolean {
  const context = contextOf(options);
  const given = toGroup(input);
  const group = order(given, context) > 1n && faithfulPrimitiveAction(given, context);
  if (!group) return false;
  if (!isPerfect(group, context)) return order(group, context) === BigInt(group.degree);
  return hasSimpleOrder(group, context) && !regularAbelianSocle(group, context);
}
