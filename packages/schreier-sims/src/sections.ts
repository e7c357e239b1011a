import { maximalBlockSystem } from "@permgroup/blocks";
import {
  actionOnBlocks,
  type Context,
  cell,
  cellSize,
  contextOf,
  type Group,
  type GroupLike,
  identity,
  type Options,
  orbitPartition,
  type Partition,
  type Permutation,
  toGroup,
  trustedPermutation,
} from "@permgroup/perm-core";
import { type Chain, levelsModulo, mapLevels } from "./chain.ts";
import { factsOf, groupOfChain } from "./facts.ts";
import { homomorphism } from "./homomorphism.ts";
import type { SmallerAction } from "./shape/coordinates.ts";
import { smallerActions } from "./shape/smaller-actions.ts";
import { strip } from "./sift.ts";
import { chainWithBase } from "./stabilizer-chain.ts";

/** A factor H/K of a subnormal series, as a permutation group. */
export interface Section {
  readonly image: Group;
  /** An element of H that maps to the given element of `image`. */
  readonly lift: (h: Permutation) => Permutation;
}

function orbitSection(chain: Chain, from: number, to: number, points: Int32Array, place: Int32Array): Section {
  const { degree, levels } = chain;
  const restrict = (g: Permutation): Permutation =>
    trustedPermutation(points.map((point: number): number => place[g[point]]));
  const small = mapLevels(levelsModulo(levels, from, to), (point: number): number => place[point], restrict);
  const own = levels.slice(from, to);
  return {
    image: groupOfChain({ degree: points.length, levels: small }),
    lift(h: Permutation): Permutation {
      // Sifting h⁻¹, extended by the identity, multiplies it by an element that acts on the orbit as h does.
      const g: Int32Array = identity(degree);
      for (let i = 0; i < points.length; i++) g[points[h[i]]] = points[i];
      strip(own, 0, g);
      for (let i = 0; i < points.length; i++) g[points[i]] = points[h[i]];
      return trustedPermutation(g);
    },
  };
}

/** From the kernels of the actions on more and more orbits, short orbits first. One chain gives them all. */
function orbitSections(group: Group, orbits: Partition, context: Context): Section[] {
  const moved: number[] = [];
  for (let i = 0; i < orbits.count; i++) if (cellSize(orbits, i) > 1) moved.push(i);
  moved.sort((a: number, b: number): number => cellSize(orbits, a) - cellSize(orbits, b));
  const base = new Int32Array(group.degree);
  const place = new Int32Array(group.degree);
  let length = 0;
  for (const index of moved) {
    for (let at = orbits.starts[index]; at < orbits.starts[index + 1]; at++) {
      place[orbits.points[at]] = at - orbits.starts[index];
      base[length++] = orbits.points[at];
    }
  }

  const { chain: known } = factsOf(group);
  const chain = known && moved.length === 1 ? known : chainWithBase(group, base.subarray(0, length), context);
  const layers: Section[] = [];
  for (let from = 0, to = 0; from < chain.levels.length; from = to) {
    const index = orbits.cellOf[chain.levels[from].point];
    while (to < chain.levels.length && orbits.cellOf[chain.levels[to].point] === index) to++;
    layers.push(orbitSection(chain, from, to, cell(orbits, index), place));
  }
  return layers;
}

/**
 * One round of the reduction to primitive groups: the nontrivial factors, top first, of a normal series. Those of an
 * intransitive group act on its orbits. Those of an imprimitive group are a primitive action on blocks and its kernel.
 * Undefined for a primitive group.
 */
export function sections(input: GroupLike, options?: Options): Section[] | undefined {
  const group = toGroup(input);
  const context = contextOf(options);
  const orbits = orbitPartition(group);
  if (orbits.count > 1) {
    const parts = factsOf(group).chain ? [] : smallerActions(group, context);
    if (!parts[0]?.coordinates.points) return orbitSections(group, orbits, context);
    return parts.map(({ image, coordinates }: SmallerAction): Section => ({ image, lift: coordinates.up }));
  }
  const blocks = factsOf(group).giant ? undefined : maximalBlockSystem(group, context);
  if (!blocks) return undefined;
  const { image, kernel, lift } = homomorphism(group, actionOnBlocks(blocks), context);
  const top: Section = { image, lift };
  return kernel.generators.length === 0 ? [top] : [top, { image: kernel, lift: (g: Permutation): Permutation => g }];
}
