import {
  cfiGraph,
  cubicGraph,
  disjointUnion,
  dreadnautGraph,
  graphOf,
  latinSquare,
  latinSquareGraph,
  type PlainGraph,
  paleyGraph,
  randomTree,
  relabelled,
  runProgram,
  steinerGraph,
} from "@permgroup/harness";
import type { Options, RandomSource } from "@permgroup/perm-core";
import { order } from "@permgroup/schreier-sims";
import { graphAutomorphisms } from "@permgroup/subgroup-search";
import { type Case, defineSuite, type Peer, type PeerSetting, type Suite, type Timing } from "../suite.ts";

const GRAPHS: Record<string, (random: RandomSource) => PlainGraph> = {
  "paley-1009": (): PlainGraph => paleyGraph(1009),
  "steiner-63": (): PlainGraph => steinerGraph(21),
  "latin-cyclic-30": (random: RandomSource): PlainGraph => latinSquareGraph(latinSquare(30, 0, random)),
  "latin-random-16": (random: RandomSource): PlainGraph => latinSquareGraph(latinSquare(16, 200, random)),
  "latin-random-24": (random: RandomSource): PlainGraph => latinSquareGraph(latinSquare(24, 200, random)),
  "cfi-1000": (random: RandomSource): PlainGraph => cfiGraph(cubicGraph(100, random), false),
  "cfi-4000": (random: RandomSource): PlainGraph => cfiGraph(cubicGraph(400, random), false),
  "cubic-10000": (random: RandomSource): PlainGraph => cubicGraph(10_000, random),
  "cube-12": (): PlainGraph => graphOf(2 ** 12, (u: number, v: number): boolean => ((u ^ v) & ((u ^ v) - 1)) === 0),
  "tree-5000": (random: RandomSource): PlainGraph => randomTree(5000, random),
  "union-of-40-cubic": (random: RandomSource): PlainGraph =>
    disjointUnion(Array.from({ length: 40 }, (): PlainGraph => cubicGraph(10, random))),
  "random-2000": (random: RandomSource): PlainGraph => graphOf(2000, (): boolean => random(10) === 0),
};

/** The time that dreadnaut reports, which leaves out reading the graph. It prints hundredths, so a quick run is repeated. */
function dreadnaut(mode: string): Peer<PlainGraph> {
  return async (graph: PlainGraph, { cutOff }: PeerSetting): Promise<Timing> => {
    async function time(runs: number): Promise<number> {
      const { output } = await runProgram(["dreadnaut"], `${dreadnautGraph(graph, mode)} -a M=${runs} x\n`, cutOff);
      return Number(/cpu time = ([\d.]+)/.exec(output)?.[1]);
    }
    const once = await time(1);
    return { seconds: once < 0.05 ? await time(20) : once };
  };
}

export const suites: Suite[] = [
  defineSuite<PlainGraph>({
    name: "graphs",
    description: "automorphism groups of graphs, beside sparse nauty and Traces",
    batch: true,
    cases: (): Case<PlainGraph>[] =>
      Object.keys(GRAPHS).map(
        (name: string): Case<PlainGraph> => ({
          name,
          build: (random: RandomSource): PlainGraph => relabelled(GRAPHS[name](random), random),
        }),
      ),
    degree: (graph: PlainGraph): number => graph.vertices,
    run: (graph: PlainGraph, options: Options): string => String(order(graphAutomorphisms(graph, options))),
    peers: { nauty: dreadnaut("As"), traces: dreadnaut("At") },
  }),
];
