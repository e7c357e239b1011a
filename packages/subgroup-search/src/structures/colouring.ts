import type { Partition, Permutation } from "@permgroup/perm-core";
import { blockRefiner } from "../backtrack/block-refiner.ts";
import type { Description, Structure } from "../backtrack/problem.ts";

export function mapsColours(g: Permutation, from: Int32Array, to: Int32Array): boolean {
  for (let point = 0; point < g.length; point++) if (to[g[point]] !== from[point]) return false;
  return true;
}

export function colouringStructure(colours: Int32Array): Structure<Int32Array> {
  return {
    degree: colours.length,
    data: colours,
    highestEffort: 0,
    describe: (): Description => ({ colours }),
    maps: (g: Permutation, to: Int32Array): boolean => mapsColours(g, colours, to),
  };
}

/** What every permutation preserves: the search is then for an intersection. */
export function emptyStructure(degree: number): Structure<undefined> {
  return { degree, data: undefined, highestEffort: 0, describe: (): Description => ({}), maps: (): boolean => true };
}

/** Cells in no order. The last, which may be empty, holds the points that were not listed. */
export interface Cells {
  readonly partition: Partition;
  /** The size of each point's cell, or 0 in the last. */
  readonly sizes: Int32Array;
}

export function partitionStructure(data: Cells): Structure<Cells> {
  const { count, cellOf, points, starts } = data.partition;
  return {
    degree: cellOf.length,
    data,
    highestEffort: 0,
    describe: (): Description => ({
      colours: data.sizes,
      refiners: [blockRefiner(cellOf.length, [{ count, blockOf: cellOf }])],
    }),
    maps: (g: Permutation, to: Cells): boolean =>
      mapsColours(g, data.sizes, to.sizes) &&
      cellOf.every(
        (cell: number, x: number): boolean =>
          to.partition.cellOf[g[x]] === to.partition.cellOf[g[points[starts[cell]]]],
      ),
  };
}
