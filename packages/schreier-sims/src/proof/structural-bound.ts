// An upper bound on the order from orbits and blocks. The group lies in the direct product of its orbit actions, and each
// of those in an iterated wreath product of primitive groups. The bound is that product's order, less what the group
// misses of some cyclic quotients of it: the parities and twists that make Rubik's cube twelve times smaller.

import { maximalBlockSystem } from "@permgroup/blocks";
import {
  type Action,
  actionImage,
  actionOnBlocks,
  type Context,
  cell,
  extendEquivariantly,
  type Group,
  isIdentity,
  multiplyInto,
  type Partition,
  type Permutation,
  parity,
  partitionOf,
  trustedGroup,
  trustedPermutation,
} from "@permgroup/perm-core";
import { alignedImage, type Constituent, constituentsOf, systemsOf } from "../constituents.ts";
import { beside } from "../homomorphism.ts";
import { order } from "../order.ts";

const CROSSING_TRIES = 6;

/** A homomorphism onto the integers modulo a prime, by its values on the generators. */
interface Character {
  readonly prime: number;
  readonly values: number[];
}

/** An iterated wreath product that contains a transitive group, and independent characters of it. */
interface Envelope {
  readonly order: bigint;
  readonly characters: Character[];
}

/** For each generator and block, how it moves the block's points, when the blocks are numbered alike along a tree. */
function localPermutations({ degree, generators }: Group, blocks: Partition): Permutation[][] {
  const size = degree / blocks.count;
  const place = new Int32Array(degree).fill(-1);
  const numbered = [cell(blocks, 0)];
  numbered[0].forEach((point: number, i: number): void => {
    place[point] = i;
  });
  const found = generators.map((): Permutation[] => []);
  for (const block of numbered) {
    generators.forEach((g: Permutation, j: number): void => {
      const images = new Int32Array(size);
      multiplyInto(images, block, g);
      if (place[images[0]] >= 0) {
        multiplyInto(images, images, place);
        if (!isIdentity(images)) found[j].push(trustedPermutation(images));
        return;
      }
      for (let i = 0; i < size; i++) place[images[i]] = i;
      numbered.push(images);
    });
  }
  return found;
}

function distinct(permutations: readonly Permutation[]): Permutation[] {
  if (permutations.length < 8) return [...permutations];
  return [...new Map(permutations.map((g: Permutation): [string, Permutation] => [g.join(), g])).values()];
}

/** The sum over the blocks of the local parities, or of the local turns when the local group has odd prime order. */
function transferCharacter(local: Group, localOrder: bigint, permutations: Permutation[][]): Character | undefined {
  const sums = (prime: number, value: (g: Permutation) => number): Character => ({
    prime,
    values: permutations.map((list: Permutation[]): number =>
      list.reduce((sum: number, g: Permutation): number => (sum + value(g)) % prime, 0),
    ),
  });
  if (local.generators.some(parity)) return sums(2, parity);
  if (localOrder !== BigInt(local.degree)) return undefined;
  const turns = new Int32Array(local.degree);
  for (let i = 0, point = 0; i < local.degree; i++, point = local.generators[0][point]) turns[point] = i;
  return sums(local.degree, (g: Permutation): number => turns[g[0]]);
}

function envelope(group: Group, systems: readonly Partition[], context: Context): Envelope {
  const characters: Character[] = [];
  let total = 1n;
  let current = group;
  for (let i = 0; i <= systems.length; i++) {
    const cellOf = new Int32Array(current.degree);
    if (i < systems.length) {
      for (let point = 0; point < group.degree; point++)
        cellOf[systems[i - 1]?.cellOf[point] ?? point] = systems[i].cellOf[point];
    }
    const blocks = partitionOf(cellOf, systems[i]?.count ?? 1);
    const permutations = localPermutations(current, blocks);
    const local = trustedGroup(current.degree / blocks.count, distinct(permutations.flat()));
    const localOrder = systems.length === 0 ? order(group, context) : order(local, context);
    total *= localOrder ** BigInt(blocks.count);
    const character = transferCharacter(local, localOrder, permutations);
    if (character) characters.push(character);
    if (i < systems.length) current = alignedImage(current, actionOnBlocks(blocks));
  }
  return { order: total, characters };
}

/** The order of the group's image under the characters together. */
function imageOrder(characters: readonly Character[]): bigint {
  const basis: { readonly prime: number; readonly pivot: number; readonly values: number[] }[] = [];
  let size = 1n;
  for (const { prime, values: given } of characters) {
    let values = given;
    for (const row of basis) {
      if (row.prime !== prime || values[row.pivot] === 0) continue;
      const [keep, subtract] = [row.values[row.pivot], prime - values[row.pivot]];
      values = values.map((value: number, j: number): number => (keep * value + subtract * row.values[j]) % prime);
    }
    const pivot = values.findIndex((value: number): boolean => value !== 0);
    if (pivot < 0) continue;
    basis.push({ prime, pivot, values });
    size *= BigInt(prime);
  }
  return size;
}

/** The actions on the nontrivial orbits, leaving out any that is a renumbering of an earlier one. */
function differentConstituents(group: Group, context: Context): Group[] {
  const kept = new Map<string, Constituent[]>();
  const map = new Int32Array(group.degree).fill(-1);
  for (const constituent of constituentsOf(group)) {
    context.checkpoint();
    const { points, image } = constituent;
    const key = [points.length, ...image.generators.slice(0, 16).map(fixedPointCount)].join();
    const alike = kept.get(key) ?? [];
    const isCopyOf = (other: Constituent): boolean =>
      other.points.some((to: number): boolean => extendEquivariantly(group.generators, points[0], to, map));
    if (!alike.slice(-16).some(isCopyOf)) kept.set(key, [...alike, constituent]);
  }
  return [...kept.values()].flat().map(({ image }: Constituent): Group => image);
}

function fixedPointCount(g: Permutation): number {
  let count = 0;
  for (let point = 0; point < g.length; point++) if (g[point] === point) count++;
  return count;
}

/**
 * The order of the action on a few systems of large blocks, if they tell all points apart, as the rows and columns of a
 * grid do. That action is faithful, and much smaller.
 */
function orderOnCrossingBlocks(group: Group, first: Partition, context: Context): bigint | undefined {
  const systems = [first];
  // The points that no system so far separates from 0.
  let together = cell(first, 0);
  for (let tries = 0; tries < CROSSING_TRIES && together.length > 1; tries++) {
    if (first.count * 4 > group.degree) return undefined;
    const system = maximalBlockSystem(group, context) as Partition;
    const fewer = together.filter((point: number): boolean => system.cellOf[point] === 0);
    if (fewer.length < together.length) systems.push(system);
    together = fewer;
  }
  const actions = systems.map(actionOnBlocks);
  const degree = actions.reduce((sum: number, action: Action): number => sum + action.degree, 0);
  if (together.length > 1 || 2 * degree > group.degree) return undefined;
  const map = (g: Permutation): Permutation =>
    actions.map((action: Action): Permutation => action.map(g)).reduce(beside);
  return order(actionImage(group, { degree, map }), context);
}

/** A proved upper bound on the order; undefined for a primitive group. Stops refining once it equals `guess`. */
export function structuralBound(group: Group, guess: bigint, context: Context): bigint | undefined {
  if (constituentsOf(group)[0]?.image === group) {
    const systems = systemsOf(group, context);
    if (systems.length === 0) return undefined;
    const bits = guess.toString(2).length;
    // The order of a wreath product has at least a bit for each block, and usually about one for each point.
    const crosswise =
      bits < group.degree - 1 ? orderOnCrossingBlocks(group, systems[systems.length - 1], context) : undefined;
    if (crosswise || systems[0].count > bits) return crosswise;
    const { order: total, characters } = envelope(group, systems, context);
    const whole = characters.reduce((size: bigint, { prime }: Character): bigint => size * BigInt(prime), 1n);
    return (total / whole) * imageOrder(characters);
  }
  const constituents = differentConstituents(group, context);
  let bound = constituents.reduce((size: bigint, part: Group): bigint => size * order(part, context), 1n);
  if (bound === guess) return bound;
  const characters: Character[] = [];
  for (const part of constituents) {
    const own = envelope(part, systemsOf(part, context), context).characters;
    bound /= imageOrder(own);
    characters.push(...own);
  }
  return bound * imageOrder(characters);
}
