import {
  cell,
  cellSize,
  contextOf,
  type Group,
  type GroupLike,
  identity,
  type Options,
  orbitPartition,
  type Permutation,
  toGroup,
  trustedPermutation,
} from "@permgroup/perm-core";
import { type Chain, levelsModulo, mapLevels } from "./chain.ts";
import { factsOf, groupOfChain } from "./facts.ts";
import { strip } from "./sift.ts";
import { chainWithBase } from "./stabilizer-chain.ts";

/** The action on one orbit of the subgroup that fixes all the orbits before it. */
export interface OrbitLayer {
  readonly image: Group;
  /** An element of that subgroup with the given element of `image` as its action. */
  readonly lift: (h: Permutation) => Permutation;
}

function createLayer(chain: Chain, from: number, to: number, points: Int32Array, place: Int32Array): OrbitLayer {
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

/**
 * The nontrivial factors, top first, of the series of kernels of the actions on more and more orbits, short orbits
 * first. One chain gives them all.
 */
export function orbitLayers(input: GroupLike, options?: Options): OrbitLayer[] {
  const group = toGroup(input);
  const orbits = orbitPartition(group);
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
  const context = contextOf(options);
  const { chain: known } = factsOf(group);
  const chain = known && moved.length === 1 ? known : chainWithBase(group, base.subarray(0, length), context);
  const layers: OrbitLayer[] = [];
  for (let from = 0, to = 0; from < chain.levels.length; from = to) {
    const index = orbits.cellOf[chain.levels[from].point];
    while (to < chain.levels.length && orbits.cellOf[chain.levels[to].point] === index) to++;
    layers.push(createLayer(chain, from, to, cell(orbits, index), place));
  }
  return layers;
}
