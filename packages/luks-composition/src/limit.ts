import { type Group, type GroupLike, limitError, movedPoints, toGroup } from "@permgroup/perm-core";

/** The most points that a group may move: the algorithm acts on sets of their pairs. */
export const MAX_MOVED_POINTS: number = 2048;

/** The checked group, if it is within the limit. `instead` says what to use past it. */
export function withinLimit(input: GroupLike, instead: string = 'the method "auto" (@permgroup/structure)'): Group {
  const group = toGroup(input);
  const moved = group.degree > MAX_MOVED_POINTS ? movedPoints(group).length : 0;
  if (moved <= MAX_MOVED_POINTS) return group;
  throw limitError(
    "degree-limit",
    `Luks's algorithm works on pairs of points, so it takes at most ${MAX_MOVED_POINTS} moved points, ` +
      `and this group moves ${moved}; use ${instead}`,
  );
}
