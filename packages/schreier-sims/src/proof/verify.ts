// Sims's Verify, after Seress, Permutation Group Algorithms, §8.2. H is the proved group below a level, α its point and
// Δ its orbit. Each H-orbit on Δ has a representative δ with the tree's element u(δ), and u(δ^h) = u(δ)h. The cosets
// H·u are closed under H if (a) u(δ) H_δ u(δ)⁻¹ ≤ H for each δ. For z = u(β)⁻¹ they are then closed under z if
// (b) u(γ) z u(γ^z)⁻¹ ∈ H for one γ in each orbit of H_β. With enough z to reach all of Δ, H is the stabilizer of α.

import {
  applyWordToRoot,
  type Context,
  cellSize,
  findRoot,
  identity,
  multiplyInto,
  orbitPartition,
  type Partition,
  type Permutation,
  type SchreierTree,
  schreierTree,
  trustedGroup,
  unionFind,
  unite,
  uniteCycles,
  wordFromRoot,
} from "@permgroup/perm-core";
import { stabilizePoint } from "../base-change.ts";
import { type Chain, chainOrder } from "../chain.ts";
import { type Level, levelTree, treeGenerators } from "../level.ts";
import type { Sifter, Word } from "../sift.ts";

interface Setting {
  readonly level: Level;
  readonly tree: SchreierTree;
  readonly below: Chain;
  /** The orbits of H, on Δ at least. */
  readonly suborbits: Partition;
  /** For each of them, its representative. */
  readonly representative: Int32Array;
  /** The representatives in Δ, α left out, best first. */
  readonly candidates: readonly number[];
  /** The words h from the representatives. */
  readonly forest: SchreierTree;
  readonly outsideH: (word: Word) => Permutation | undefined;
}

function topGenerators(chain: Chain, normal: ReadonlySet<Permutation>): readonly Permutation[] {
  return chain.levels[0]?.generators.filter((g: Permutation): boolean => !normal.has(g)) ?? [];
}

function createSetting(
  degree: number,
  levels: readonly Level[],
  at: number,
  sifter: Sifter,
  normal: ReadonlySet<Permutation>,
): Setting {
  const level = levels[at];
  const tree = levelTree(level);
  const below: Chain = { degree, levels: levels.slice(at + 1) };
  const next: Level | undefined = below.levels[0];
  const suborbits = orbitPartition(trustedGroup(degree, topGenerators(below, normal)));
  const { cellOf } = suborbits;
  const representative = new Int32Array(suborbits.count).fill(-1);
  const roots: number[] = [];
  // The next base point has its stabilizer at hand; of the others, those near the root have short words.
  if (next && tree.edges[next.point] !== 0) {
    representative[cellOf[next.point]] = next.point;
    roots.push(next.point);
  }
  for (let i = 0; i < tree.size; i++) {
    const point = tree.points[i];
    if (representative[cellOf[point]] >= 0) continue;
    representative[cellOf[point]] = point;
    roots.push(point);
  }
  // A short orbit has a large stabilizer H_β, which has few orbits.
  const rank = (point: number): number =>
    point === next?.point && below.levels.length > 1 ? 0 : cellSize(suborbits, cellOf[point]);
  const candidates = roots.filter((point: number): boolean => point !== level.point);
  candidates.sort((a: number, b: number): number => rank(a) - rank(b));
  const spare = next ? treeGenerators(levelTree(next)) : [];
  const forest = schreierTree(degree, [...new Set([...spare, ...topGenerators(below, normal)])], roots, tree.size);
  const outsideH = (word: Word): Permutation | undefined => sifter.residue(word, at + 1);
  return { level, tree, below, suborbits, representative, candidates, forest, outsideH };
}

function applyCoset({ tree, forest, suborbits, representative }: Setting, point: number, images: Int32Array): void {
  for (const label of wordFromRoot(tree, representative[suborbits.cellOf[point]])) multiplyInto(images, images, label);
  for (const label of wordFromRoot(forest, point)) multiplyInto(images, images, label);
}

function applyCosetInverse(setting: Setting, point: number, images: Int32Array): void {
  applyWordToRoot(setting.forest, point, images);
  applyWordToRoot(setting.tree, setting.representative[setting.suborbits.cellOf[point]], images);
}

/** Tests u(point) · g · u(point^g)⁻¹ for membership in H. */
function checkEdge(setting: Setting, point: number, g: Permutation): Permutation | undefined {
  return setting.outsideH((images: Int32Array): void => {
    applyCoset(setting, point, images);
    multiplyInto(images, images, g);
    applyCosetInverse(setting, g[point], images);
  });
}

/** Condition (b). */
function checkClosedUnder(
  setting: Setting,
  z: Permutation,
  stabilizer: readonly Permutation[],
  context: Context,
): Permutation | undefined {
  const { tree } = setting;
  const { cellOf, count } = orbitPartition(trustedGroup(tree.degree, stabilizer));
  const seen = new Uint8Array(count);
  for (let i = 0; i < tree.size; i++) {
    const point = tree.points[i];
    if (seen[cellOf[point]]) continue;
    seen[cellOf[point]] = 1;
    context.checkpoint();
    const witness = checkEdge(setting, point, z);
    if (witness) return witness;
  }
  return undefined;
}

/**
 * Proves level `at`, the levels below being proved, or returns an element that fixes its point and is not in them.
 * Cost: a sift for each orbit of a two-point stabilizer, and a base change for each orbit of H. Generators of a subgroup of H
 * that fixes Δ pointwise and is `normal` in the level's group need no test.
 */
export function verify(
  degree: number,
  levels: readonly Level[],
  at: number,
  sifter: Sifter,
  context: Context,
  normal: ReadonlySet<Permutation> = new Set(),
): Permutation | undefined {
  const setting = createSetting(degree, levels, at, sifter, normal);
  const { level, tree, below, suborbits } = setting;
  const orderOfH = Number(chainOrder(below));
  const reached = unionFind(degree);
  for (let i = 0; i < tree.size; i++) {
    unite(reached, tree.points[i], setting.representative[suborbits.cellOf[tree.points[i]]]);
  }
  for (const point of setting.candidates) {
    context.checkpoint();
    const isRegular = cellSize(suborbits, suborbits.cellOf[point]) === orderOfH;
    const stabilizer = isRegular ? [] : topGenerators(stabilizePoint(below, point), normal);
    for (const h of stabilizer) {
      const witness = checkEdge(setting, point, h);
      if (witness) return witness;
    }
    if (findRoot(reached, point) === findRoot(reached, level.point)) continue;
    const z = identity(degree);
    applyWordToRoot(tree, point, z);
    uniteCycles(reached, z);
    const witness = checkClosedUnder(setting, z, stabilizer, context);
    if (witness) return witness;
  }
  // The cosets now form a group. It is the level's, with the same cosets, if it holds the labels and the generators.
  const proved = new Set(below.levels[0]?.generators);
  for (const g of new Set([...treeGenerators(tree), ...level.generators])) {
    if (proved.has(g)) continue;
    const witness = checkEdge(setting, level.point, g);
    if (witness) return witness;
  }
  return undefined;
}
