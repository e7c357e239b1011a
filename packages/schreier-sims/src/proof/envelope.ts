// The wreath products that contain an imprimitive group, as in the Kaloujnine–Krasner embedding.

import {
  actionOnBlocks,
  type Context,
  cell,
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
import { alignedImage } from "../constituents.ts";
import { order } from "../order.ts";

/** A homomorphism onto the integers modulo a prime, by its values on the generators. */
export interface Character {
  readonly prime: number;
  readonly values: number[];
}

/** An iterated wreath product that contains a transitive group, and independent characters of it. */
interface Envelope {
  readonly order: bigint;
  readonly characters: Character[];
}

/**
 * For each generator, how it moves the points of each block, when the blocks are numbered alike along a tree. Blocks
 * whose points keep their numbers are left out.
 */
type LocalMoves = Map<number, Permutation>[];

function localMoves({ degree, generators }: Group, blocks: Partition): LocalMoves {
  const size = degree / blocks.count;
  const place = new Int32Array(degree).fill(-1);
  const numbered = [cell(blocks, 0)];
  numbered[0].forEach((point: number, i: number): void => {
    place[point] = i;
  });
  const found = generators.map((): Map<number, Permutation> => new Map());
  for (const block of numbered) {
    generators.forEach((g: Permutation, j: number): void => {
      const images = new Int32Array(size);
      multiplyInto(images, block, g);
      if (place[images[0]] >= 0) {
        multiplyInto(images, images, place);
        if (!isIdentity(images)) found[j].set(blocks.cellOf[block[0]], trustedPermutation(images));
        return;
      }
      for (let i = 0; i < size; i++) place[images[i]] = i;
      numbered.push(images);
    });
  }
  return found;
}

/** The group that the moves generate: the action of a block's stabilizer on the block. */
function localGroup(degree: number, moves: LocalMoves): Group {
  const all = moves.flatMap((byBlock: Map<number, Permutation>): Permutation[] => [...byBlock.values()]);
  if (all.length < 8) return trustedGroup(degree, all);
  return trustedGroup(degree, [...new Map(all.map((g: Permutation): [string, Permutation] => [g.join(), g])).values()]);
}

/** The sum over the blocks of the local parities, or of the local turns when the local group has odd prime order. */
function transferCharacter(local: Group, localOrder: bigint, moves: LocalMoves): Character | undefined {
  const sums = (prime: number, value: (g: Permutation) => number): Character => ({
    prime,
    values: moves.map((byBlock: Map<number, Permutation>): number =>
      [...byBlock.values()].reduce((sum: number, g: Permutation): number => (sum + value(g)) % prime, 0),
    ),
  });
  if (local.generators.some(parity)) return sums(2, parity);
  if (localOrder !== BigInt(local.degree)) return undefined;
  const turns = new Int32Array(local.degree);
  for (let i = 0, point = 0; i < local.degree; i++, point = local.generators[0][point]) turns[point] = i;
  return sums(local.degree, (g: Permutation): number => turns[g[0]]);
}

export function envelope(group: Group, systems: readonly Partition[], context: Context): Envelope {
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
    const moves = localMoves(current, blocks);
    const local = localGroup(current.degree / blocks.count, moves);
    const localOrder = systems.length === 0 ? order(group, context) : order(local, context);
    total *= localOrder ** BigInt(blocks.count);
    const character = transferCharacter(local, localOrder, moves);
    if (character) characters.push(character);
    if (i < systems.length) current = alignedImage(current, actionOnBlocks(blocks));
  }
  return { order: total, characters };
}

/** The order of the group's image under the characters together. */
export function imageOrder(characters: readonly Character[]): bigint {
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

/**
 * A bound that takes the true order of a smaller quotient: the action on the blocks, or on two orientations of each block
 * if points within blocks move by odd permutations. The kernel lies in a power of the local group's even part.
 */
export function boundFromQuotient(group: Group, blocks: Partition, context: Context): bigint {
  const moves = localMoves(group, blocks);
  const local = localGroup(group.degree / blocks.count, moves);
  const sides = local.degree > 2 && local.generators.some(parity) ? 2 : 1;
  const { map } = actionOnBlocks(blocks);
  const generators = group.generators.map((g: Permutation, j: number): Permutation => {
    const images = new Int32Array(sides * blocks.count);
    map(g).forEach((image: number, block: number): void => {
      const move = moves[j].get(block);
      const flip = sides === 2 && move ? parity(move) : 0;
      for (let side = 0; side < sides; side++) images[sides * block + side] = sides * image + (side ^ flip);
    });
    return trustedPermutation(images);
  });
  const quotient = trustedGroup(sides * blocks.count, generators);
  return (order(local, context) / BigInt(sides)) ** BigInt(blocks.count) * order(quotient, context);
}
