// The one syntax tree for every program's notation. `at` is an offset into the source.

/** Cycles side by side, such as `(1,2)(3,4)`. Cycle i ends before `atoms[ends[i]]`. */
export interface Cycles {
  readonly kind: "cycles";
  readonly at: number;
  readonly atoms: number[];
  readonly ends: number[];
  /** Where each cycle opens. */
  readonly offsets: number[];
}

/** Two-line notation: the top row, then the bottom row. */
export interface TwoLines {
  readonly kind: "two-lines";
  readonly at: number;
  readonly atoms: number[];
}

/** A flat list of points, such as `[2,3,1]` or `[1..5]`. */
export interface Atoms {
  readonly kind: "atoms";
  readonly at: number;
  readonly atoms: number[];
}

export interface List {
  readonly kind: "list";
  readonly at: number;
  /** Empty for items that only commas join. */
  readonly bracket: string;
  readonly items: Node[];
}

/** `f(…)`, `f[…]`, `f<… | …>`, and `x.f(…)` with x first. */
export interface Call {
  readonly kind: "call";
  readonly at: number;
  readonly name: string;
  readonly items: Node[];
  readonly keywords: Map<string, Node>;
}

export interface Word {
  readonly kind: "name" | "number";
  readonly at: number;
  readonly text: string;
}

/** Factors joined by `*`, by nothing, by `^` or by Magma's `!`. */
export interface Operator {
  readonly kind: "product" | "juxtaposition" | "power" | "coercion";
  readonly at: number;
  readonly items: Node[];
}

export type Node = Cycles | TwoLines | Atoms | List | Call | Word | Operator;

/** `name := value`, or a value alone. */
export interface Clause {
  readonly name?: string;
  readonly value: Node;
}

export function noCycles(at: number): Cycles {
  return { kind: "cycles", at, atoms: [], ends: [], offsets: [] };
}
