import { isDimacs, parseDimacs } from "./dimacs.ts";
import { parseEdgeList } from "./edge-list.ts";
import type { ParsedGraph } from "./graph.ts";
import { isGraph6, parseGraph6 } from "./graph6.ts";

export type { ParsedGraph };

/** What a graph's text may leave open. */
export interface GraphReading {
  /** Reads the edges of an edge list or a DIMACS file as arcs. */
  readonly directed?: boolean;
  /** The first vertex of an edge list. Default: 0 if a 0 appears, and otherwise 1. */
  readonly from?: 0 | 1;
}

/** Reads one graph in graph6, sparse6, digraph6 or DIMACS, or as a list of edges. An error gives its line and column. */
export function parseGraph(text: string, { directed = false, from }: GraphReading = {}): ParsedGraph {
  if (isDimacs(text)) return parseDimacs(text, directed);
  // An edge list may start with a lone vertex, but graph6 has no line with two words.
  if (isGraph6(text) && !/\S[ \t,]+\S|->|--/.test(text)) return parseGraph6(text);
  return parseEdgeList(text, directed, from);
}
