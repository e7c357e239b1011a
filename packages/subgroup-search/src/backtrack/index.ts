import { type Context, type Group, identity, type Permutation } from "@permgroup/perm-core";
import { giantOf } from "@permgroup/schreier-sims";
import { evenElement, evenPart, type Found } from "../found.ts";
import { mapsColours } from "../structures/colouring.ts";
import { type Blocks, blockRefiner } from "./block-refiner.ts";
import { descend } from "./descent.ts";
import { followFirstPath } from "./first-path.ts";
import { type GroupRefiner, groupRefiner, largeBlockSystems } from "./group-refiner.ts";
import { valencyLimit } from "./orbital-graphs.ts";
import { markOf, restore } from "./ordered-partition.ts";
import type { Description, Effort, Structure } from "./problem.ts";
import { newSearch, refineRoot, type Search } from "./search.ts";
import { searchSubgroup } from "./subgroup.ts";

/** Where a search looks. A symmetric or alternating group needs no chain: only its fixed points, and parity. */
interface Space {
  readonly groups: readonly Group[];
  readonly colourings: readonly Int32Array[];
  readonly even: boolean;
  readonly context: Context;
  refiners: GroupRefiner[] | undefined;
}

/** Offers another way to the answer, if there is one, to be taken when the search has proved hard. */
export type Rescue<Answer> = () => (() => Answer) | undefined;

function spaceOf(all: readonly Group[], context: Context): Space {
  const groups: Group[] = [];
  const colourings: Int32Array[] = [];
  let even = false;
  for (const group of all) {
    const giant = giantOf(group, context);
    if (!giant) groups.push(group);
    else {
      const colours: Int32Array = identity(group.degree);
      for (const point of giant.points) colours[point] = -1;
      colourings.push(colours);
      even ||= !giant.symmetric;
    }
  }
  return { groups, colourings, even, context, refiners: undefined };
}

function describe<Data>(space: Space, structure: Structure<Data>, effort: Effort): Description {
  const description = structure.describe(effort);
  if (effort === 0) return description;
  const refiners = space.refiners ?? [];
  const systems = refiners.flatMap((r: GroupRefiner): Blocks[] => largeBlockSystems(r, space.context));
  if (systems.length === 0) return description;
  return { ...description, refiners: [blockRefiner(structure.degree, systems), ...(description.refiners ?? [])] };
}

/** The work that may be wasted before the next effort is tried: a few times what that one costs on a branch. */
function budgetFor(degree: number, effort: Effort): number {
  return [1, 24, 400, 4000][effort] * degree * valencyLimit(degree, 1) + 2000;
}

/** A search from `from` to `to` whose first path has been followed. */
function begin<Data>(space: Space, from: Structure<Data>, to: Structure<Data>, effort: Effort, budget: number): Search {
  const { context, colourings } = space;
  const respectsColourings = (g: Permutation): boolean =>
    colourings.every((colours: Int32Array): boolean => mapsColours(g, colours, colours));
  space.refiners = space.groups.map((group: Group): GroupRefiner => groupRefiner(group, context));
  const search = newSearch(from.degree, {
    effort,
    context,
    budget,
    groups: space.refiners,
    isAutomorphism: (g: Permutation): boolean => from.maps(g, from.data) && respectsColourings(g),
    isSolution: (g: Permutation): boolean => from.maps(g, to.data) && respectsColourings(g),
  });
  refineRoot(search, describe(space, from, effort), colourings);
  followFirstPath(search);
  return search;
}

/** Makes attempts at rising efforts until one ends within its budget. */
function escalate<Answer>(
  space: Space,
  { degree, highestEffort }: Pick<Structure<unknown>, "degree" | "highestEffort">,
  attempt: (effort: Effort, budget: number) => { readonly answer: Answer } | undefined,
  rescue: Rescue<Answer> | undefined,
): Answer {
  const highest = space.groups.length > 0 ? 3 : highestEffort;
  for (let effort: Effort = 0; effort < highest; effort = (effort + 1) as Effort) {
    const result = attempt(effort, budgetFor(degree, effort));
    if (result) return result.answer;
  }
  const otherWay = rescue?.();
  const result = attempt(highest, otherWay ? budgetFor(degree, 3) : Number.POSITIVE_INFINITY);
  return result ? result.answer : (otherWay as () => Answer)();
}

function automorphisms<Data>(space: Space, structure: Structure<Data>, rescue?: Rescue<Found>): Found {
  const attempt = (effort: Effort, budget: number): { answer: Found } | undefined => {
    const answer = searchSubgroup(begin(space, structure, structure, effort, budget), structure.known);
    return answer && { answer };
  };
  return escalate(space, structure, attempt, rescue);
}

/** The automorphisms of a structure that lie in all the groups, by partition backtrack. */
export function backtrackSubgroup<Data>(
  groups: readonly Group[],
  structure: Structure<Data>,
  context: Context,
  rescue?: Rescue<Found>,
): Found {
  const space = spaceOf(groups, context);
  const found = automorphisms(space, structure, rescue);
  return space.even ? evenPart(found) : found;
}

/** An element of all the groups that maps one structure to another, by partition backtrack. */
export function backtrackElement<Data>(
  groups: readonly Group[],
  from: Structure<Data>,
  to: Structure<Data>,
  context: Context,
  rescue?: Rescue<Permutation | undefined>,
): Permutation | undefined {
  const space = spaceOf(groups, context);
  let symmetries: readonly Permutation[] | undefined;
  const allSymmetries = (): readonly Permutation[] => automorphisms(space, to).generators;

  function attempt(effort: Effort, budget: number): { answer: Permutation | undefined } | undefined {
    const search = begin(space, from, to, effort, budget);
    restore(search.p, { count: 1, fixedCount: 0, at: 0, undo: 0 });
    if (!refineRoot(search, describe(space, to, effort), space.colourings)) return { answer: undefined };
    const root = markOf(search.p);
    // The automorphisms of the target are worth their search only once the search without them has been slow.
    for (let allowed = symmetries ? budget : Math.min(budget, 8 * search.p.work); ; allowed = budget) {
      const generators = symmetries ?? to.known?.generators ?? [];
      search.budget = allowed;
      const answer = descend(search, 0, {
        count: generators.length,
        generators: (): readonly Permutation[] => generators,
      });
      if (answer || search.budget >= 0) return { answer };
      if (allowed === budget) return undefined;
      symmetries = effort < 2 && budget < Number.POSITIVE_INFINITY ? undefined : allSymmetries();
      restore(search.p, root);
    }
  }

  const g = escalate(space, from, attempt, rescue);
  return space.even ? evenElement(g, (): readonly Permutation[] => symmetries ?? allSymmetries()) : g;
}
