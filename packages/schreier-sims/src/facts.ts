import { type Context, type Group, type Partition, type Permutation, trustedGroup } from "@permgroup/perm-core";
import { basePoints, type Chain, chainOrder } from "./chain.ts";
import type { Constituent } from "./constituents.ts";
import type { Level } from "./level.ts";
import type { Space } from "./linear/space.ts";
import type { Coordinates, SmallerAction } from "./shape/coordinates.ts";
import type { Giant } from "./shape/giant.ts";
import type { Tower } from "./solvable.ts";

/** What has been proved about a group. Nothing here ever comes from a user's input. */
export interface Facts {
  order?: bigint;
  chain?: Chain;
  /** The order of a group that contains or maps onto this one. */
  bound?: bigint;
  /** Points that only the identity fixes. */
  base?: readonly number[];
  /** The group is the direct product of these; empty if no smaller action was found. */
  parts?: readonly SmallerAction[];
  /** A change of points that holds for a group that contains this one. */
  coordinates?: Coordinates;
  giant?: Giant | false;
  /** From Sims's solvable method; false if the group is not solvable. */
  tower?: Tower | false;
  /** Where the order was proved without a chain, the first levels of a draft, to go on from. */
  start?: readonly Level[];
  /** An affine or projective space on which the group acts by matrices. */
  space?: Space;
  /** A normal subgroup that is regular and abelian. */
  translations?: Group;
  /** The centralizer in the symmetric group of a regular normal subgroup, which determines that subgroup. */
  regularCentralizer?: Group;
  /** With that centralizer, the regular subgroup itself, if it is not abelian. */
  regular?: Group;
  perfect?: true;
  /** The actions on the nontrivial orbits, and for a transitive group a longest chain of block systems. */
  constituents?: readonly Constituent[];
  systems?: readonly Partition[];
  /** Fills in the order and chain from work that is shared with another group. */
  derive?: (context: Context) => void;
}

const known: WeakMap<Group, Facts> = new WeakMap();

export function factsOf(group: Group): Facts {
  let facts = known.get(group);
  if (!facts) {
    facts = {};
    known.set(group, facts);
  }
  return facts;
}

export function knownBase(group: Group): readonly number[] | undefined {
  const { chain, base } = factsOf(group);
  return chain ? basePoints(chain.levels) : base;
}

/** Records an order that the caller has proved, so that no proof is run. A wrong one makes later answers wrong. */
export function trustedOrder(group: Group, order: bigint): Group {
  factsOf(group).order = order;
  return group;
}

export function recordChain(group: Group, chain: Chain): Group {
  Object.assign(factsOf(group), { chain, order: chainOrder(chain) });
  return group;
}

/** A subgroup, for generators that the caller knows to lie in `parent`, with its order if the caller has proved it. */
export function trustedSubgroup(parent: Group, generators: readonly Permutation[], order?: bigint): Group {
  const group = trustedGroup(parent.degree, generators);
  const { order: parentOrder, bound, coordinates } = factsOf(parent);
  known.set(group, { order, bound: parentOrder ?? bound, base: knownBase(parent), coordinates });
  return group;
}

/** The same group, with all that is known about it, on other generators. */
export function regenerated(group: Group, generators: readonly Permutation[]): Group {
  const same = trustedGroup(group.degree, generators);
  // The constituents have one generator for each of the group's.
  known.set(same, { ...factsOf(group), constituents: undefined });
  return same;
}

/** The group of a chain, or of its levels from `fromLevel` on. */
export function groupOfChain({ degree, levels }: Chain, fromLevel: number = 0): Group {
  const rest = levels.slice(fromLevel);
  return recordChain(trustedGroup(degree, rest[0]?.generators ?? []), { degree, levels: rest });
}

/** The order, if it has been proved already. Computes nothing. */
export function knownOrder(group: Group): bigint | undefined {
  return factsOf(group).order;
}

/** Passes on to a quotient that the group is perfect, if that is known. */
export function asQuotientOf(group: Group, quotient: Group): Group {
  if (factsOf(group).perfect) factsOf(quotient).perfect = true;
  return quotient;
}
