import type { Group, Options } from "@permgroup/perm-core";
import { atomText, emptyWords, type Words } from "../syntax/atoms.ts";
import type { Clause } from "../syntax/nodes.ts";
import { parseStatement } from "../syntax/parser.ts";
import { excerpt, type Range, type Source, sourceOf } from "../text/source.ts";
import type { Sparse } from "./sparse.ts";

/** How to settle what a text leaves open. */
export interface ParseOptions extends Options {
  /** Read a bare list such as `[[0,1],[2,3]]` as cycles, not as lists of images. */
  readonly cycles?: boolean;
  /** Which of several groups to read: its name, or its place from 1. */
  readonly pick?: string;
  /** The labels of the points, if another input has set them. */
  readonly labels?: readonly string[];
}

/** A program whose way of counting is known. */
export interface Origin {
  readonly name: string;
  readonly from: 0 | 1;
}

/** An order that the text states: digits, or a rounded number such as `2.65e32`. */
export interface StatedOrder {
  readonly text: string;
  readonly at: number;
}

/** Permutations as they are written: one, a list, or the generators of a group. */
export interface Written {
  readonly kind: "permutation" | "list" | "group";
  readonly generators: readonly Sparse[];
  /** The number of points, if the text gives it. */
  readonly degree?: number;
  /** Points that the text names beside those of the generators. */
  readonly domain?: readonly number[];
  readonly order?: StatedOrder;
  readonly origin?: Origin;
}

/** A group that needs no numbering: an expression, or JSON. It is built only once its size is known to be fine. */
export interface Named {
  readonly kind: "named";
  /** At most its degree. */
  readonly degree: number;
  readonly build: () => Group;
  /** Whether every program puts this group on the same points. */
  readonly standard?: boolean;
  readonly labels?: readonly string[];
  readonly order?: StatedOrder;
  readonly origin?: Origin;
}

export type Value = Written | Named | { readonly kind: "number"; readonly value: number };

/** The state of reading one text. */
export interface Reading extends Source {
  readonly options: ParseOptions;
  readonly words: Words;
  /** Each variable's value, or the reason why it has none. */
  readonly variables: Map<string, Value | Error>;
  /** The values that serve to build something else. */
  readonly used: Set<Value>;
  origin?: Origin;
  /** Whether `(123)` has three points. */
  compact: boolean;
  /** Scratch space, indexed by atom. Values up to `marked` are stale. */
  marks: Int32Array;
  marked: number;
}

export function readingOf(text: string, options: ParseOptions): Reading {
  const state = { options, words: emptyWords(), compact: false, marks: new Int32Array(64), marked: 0 };
  return { ...sourceOf(text), ...state, variables: new Map(), used: new Set() };
}

export function parseRange({ text, words, compact, options }: Reading, { start, end }: Range): Clause[] {
  return parseStatement({ text, words, compact, labelled: options.labels !== undefined, at: start, end, depth: 0 });
}

export function showAtom({ words }: Reading, atom: number): string {
  return excerpt(atomText(words.list, atom));
}
