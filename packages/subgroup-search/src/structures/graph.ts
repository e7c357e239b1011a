import type { Permutation } from "@permgroup/perm-core";
import { type Arcs, arcRelation } from "../backtrack/equitable.ts";
import type { Description, Structure } from "../backtrack/problem.ts";
import { mapsColours } from "./colouring.ts";

/**
 * A coloured graph with at most one arc from a vertex to another. The weight of an arc says exactly which edges join
 * its ends, in both directions.
 */
export interface WeightedGraph extends Arcs {
  readonly colours: Int32Array;
}

export function graphStructure(graph: WeightedGraph): Structure<WeightedGraph> {
  const { starts, targets, weights, colours } = graph;
  const degree = colours.length;
  const marks = new Int32Array(degree);

  function mapsArcsAt(g: Permutation, vertex: number, to: WeightedGraph): boolean {
    const [first, last] = [to.starts[g[vertex]], to.starts[g[vertex] + 1]];
    if (last - first !== starts[vertex + 1] - starts[vertex]) return false;
    for (let arc = first; arc < last; arc++) marks[to.targets[arc]] = to.weights[arc] | 1;
    let arc = starts[vertex];
    while (arc < starts[vertex + 1] && marks[g[targets[arc]]] === (weights[arc] | 1)) arc++;
    for (let other = first; other < last; other++) marks[to.targets[other]] = 0;
    return arc === starts[vertex + 1];
  }

  return {
    degree,
    data: graph,
    highestEffort: 1,
    describe: (): Description => ({ colours, relations: [arcRelation(graph)], largestCell: true }),
    maps(g: Permutation, to: WeightedGraph): boolean {
      // For an automorphism, the arcs between fixed vertices need no test.
      for (let vertex = 0; vertex < degree; vertex++) {
        if ((g[vertex] !== vertex || to !== graph) && !mapsArcsAt(g, vertex, to)) return false;
      }
      return mapsColours(g, colours, to.colours);
    },
  };
}
