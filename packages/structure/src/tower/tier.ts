import { type Context, equals, type Partition, type Permutation, trustedPermutation } from "@permgroup/perm-core";
import type { Factor } from "@permgroup/simple-groups";

/**
 * A transitive action, given for each element of a list that generates the group. Tiers come in a sequence, and the
 * kernel of the earlier ones acts on each as a subgroup of a power of one simple group.
 */
export interface Tier {
  readonly images: readonly Permutation[];
  readonly simple: Factor;
  /**
   * If that group is abelian, the points are laid out in runs of prime^dimension. Each run is a vector space, with a
   * point's coordinates as its digits, and the kernel acts on it by translations.
   */
  readonly space?: { readonly prime: number; readonly dimension: number };
}

/** A transitive group as a subgroup of a wreath product: how each element moves the blocks, and acts within them. */
export interface WreathEmbedding {
  /** The distinct permutations within a block. They generate the action of its stabilizer on it. */
  readonly locals: Permutation[];
  /** For each element, the image of each block, and which local permutation it applies there. */
  readonly moves: { readonly blocks: Int32Array; readonly local: Int32Array }[];
}

/** The points block by block, each block in the order that some element carries over from block 0. */
function alignBlocks(elements: readonly Permutation[], { count, cellOf, points }: Partition): Int32Array {
  const size = points.length / count;
  const aligned = new Int32Array(points.length).fill(-1);
  aligned.set(points.subarray(0, size));
  const queue = [0];
  for (const block of queue) {
    for (const g of elements) {
      const image = cellOf[g[aligned[block * size]]];
      if (aligned[image * size] >= 0) continue;
      for (let i = 0; i < size; i++) aligned[image * size + i] = g[aligned[block * size + i]];
      queue.push(image);
    }
  }
  return aligned;
}

/** The embedding of Kaloujnine and Krasner. Cost: degree × elements. */
export function embedInWreath(elements: readonly Permutation[], system: Partition, context: Context): WreathEmbedding {
  const { count, cellOf } = system;
  const size = cellOf.length / count;
  const aligned = alignBlocks(elements, system);
  const place = new Int32Array(aligned.length);
  for (let i = 0; i < aligned.length; i++) place[aligned[i]] = i % size;
  const locals: Permutation[] = [];
  const byHash = new Map<number, number>();
  const within = new Int32Array(size);

  function localOf(g: Permutation, block: number): number {
    let hash = 0;
    for (let i = 0; i < size; i++) {
      within[i] = place[g[aligned[block * size + i]]];
      hash = (Math.imul(hash, 0x2c1b3c6d) + within[i]) & 0x3fffffff;
    }
    const known = byHash.get(hash);
    if (known !== undefined && equals(locals[known], within)) return known;
    byHash.set(hash, locals.length);
    return locals.push(trustedPermutation(within.slice())) - 1;
  }

  const moves = elements.map((g: Permutation): WreathEmbedding["moves"][number] => {
    context.checkpoint();
    const [blocks, local] = [new Int32Array(count), new Int32Array(count)];
    for (let block = 0; block < count; block++) {
      blocks[block] = cellOf[g[aligned[block * size]]];
      local[block] = localOf(g, block);
    }
    return { blocks, local };
  });
  return { locals, moves };
}

/** A tier of the local permutations, with one copy for each block. */
export function induceTier({ moves }: WreathEmbedding, tier: Tier): Tier {
  const size = tier.images[0].length;
  const images = moves.map(({ blocks, local }: WreathEmbedding["moves"][number]): Permutation => {
    const g = new Int32Array(blocks.length * size);
    for (let block = 0; block < blocks.length; block++) {
      const within = tier.images[local[block]];
      for (let i = 0; i < size; i++) g[block * size + i] = blocks[block] * size + within[i];
    }
    return trustedPermutation(g);
  });
  return { ...tier, images };
}
