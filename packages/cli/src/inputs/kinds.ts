import { existsSync, readFileSync } from "node:fs";
import type { Numbering } from "@permgroup/formats";
import {
  checkPoint,
  extendDegree,
  fromCycles,
  type Group,
  type GroupLike,
  type Permutation,
  toGroup,
  toPermutation,
} from "@permgroup/perm-core";
import type { Show } from "../operation.ts";
import { showIn } from "../show.ts";
import type { Input, Pending } from "./input.ts";
import type { Domain, Reader } from "./reader.ts";

function load(word: string): string {
  return word === "-" || existsSync(word) ? readFileSync(word === "-" ? 0 : word, "utf8") : word;
}

function lists(text: string): number[][] {
  return (text.match(/\d[\d\s,]*/g) ?? []).map((list: string): number[] =>
    (list.match(/\d+/g) ?? []).map((digits: string): number => Number(digits) - 1),
  );
}

function permutations(text: string): Permutation[] {
  const degree = Math.max(-1, ...lists(text).flat()) + 1;
  return text.split(/(?<=\))\s*,/).map((one: string): Permutation => fromCycles(degree, lists(one)));
}

function kind<Raw, Value>(
  help: string,
  placeholder: string,
  decode: (text: string) => unknown,
  read: (value: Raw, reader: Reader, key: string) => Pending<Value>,
): Input<Value> {
  return {
    help,
    placeholder,
    least: 1,
    most: 1,
    fromWords: ([word]: readonly string[], reader: Reader): Pending<Value> =>
      read(decode(load(word)) as Raw, reader, word),
    fromJson: (value: unknown, reader: Reader, key: string): Pending<Value> => read(value as Raw, reader, key),
  };
}

function decodeGroup(text: string): unknown {
  if (/^\s*(\{|\[\s*\[)/.test(text)) return JSON.parse(text);
  const generators = permutations(text);
  return { degree: generators[0].length, generators };
}

/** A group. All the groups and elements of a request get one degree; generators keep their places. */
export function group(help: string = "the group"): Input<Group> {
  return kind(help, "GROUP", decodeGroup, (value: GroupLike, reader: Reader): Pending<Group> => {
    const checked = toGroup(value);
    reader.degree = Math.max(reader.degree, checked.degree);
    return ({ degree }: Domain): Group => extendDegree(checked, degree);
  });
}

/** One permutation. */
export function element(help: string): Input<Permutation> {
  const decode = (text: string): Permutation => permutations(text)[0];
  return kind(help, "ELEMENT", decode, (images: number[], reader: Reader): Pending<Permutation> => {
    const g = toPermutation(images);
    reader.degree = Math.max(reader.degree, g.length);
    return ({ degree }: Domain): Permutation => toPermutation(g, degree);
  });
}

/** A list of permutations on points of their own, such as the images of the generators under a homomorphism. */
export function elements(help: string): Input<Group> {
  return kind(
    help,
    "ELEMENTS",
    decodeGroup,
    (value: GroupLike): Pending<Group> =>
      (): Group =>
        toGroup(value),
  );
}

function checked(list: number[], degree: number): number[] {
  for (const one of list) checkPoint(one, degree);
  return list;
}

/** One point, in range. */
export function point(help: string): Input<number> {
  const decode = (text: string): number => lists(text)[0][0];
  return kind(
    help,
    "POINT",
    decode,
    (one: number): Pending<number> =>
      ({ degree }: Domain): number =>
        checked([one], degree)[0],
  );
}

/** A set or tuple of points, in range and in the order given; repeats are kept. */
export function points(help: string): Input<number[]> {
  const decode = (text: string): number[] => lists(text).flat();
  return kind(
    help,
    "POINTS",
    decode,
    (list: number[]): Pending<number[]> =>
      ({ degree }: Domain): number[] =>
        checked(list, degree),
  );
}

/** Lists of points, such as the cells of a partition. */
export function pointLists(help: string): Input<number[][]> {
  return kind(
    help,
    "LISTS",
    lists,
    (all: number[][]): Pending<number[][]> =>
      ({ degree }: Domain): number[][] =>
        all.map((list: number[]): number[] => checked(list, degree)),
  );
}

/** A Cayley table, whose laws are not checked yet, or a permutation group; each has its own points. */
export type TableOrGroup = {
  /** The file's name or the field's, for messages. */
  readonly name: string;
  /** Writes the table's elements, or the group's points. */
  readonly show: Show;
} & (
  | { readonly table: readonly ArrayLike<number>[]; readonly labels: readonly string[]; readonly group?: undefined }
  | { readonly group: Group; readonly table?: undefined }
);

/** A table or a group. Give it the key `table` (`tables` with `several`); a request may then also say `group`. */
export function tableOrGroup(help: string): Input<TableOrGroup> {
  const read =
    (value: GroupLike | number[][], _: Reader, name: string): Pending<TableOrGroup> =>
    (domain: Domain): TableOrGroup =>
      Array.isArray(value)
        ? { name, show: showIn({ from: 0 }), table: value, labels: Array.from(value.keys(), String) }
        : { name, show: showIn(domain), group: toGroup(value) };
  return { ...kind(help, "GROUP", decodeGroup, read), alias: "group" };
}

/** Lists of a table's elements, such as the terms of a series: a function that looks them up in that table's labels. */
export function elementLists(help: string): Input<(labels: readonly string[]) => number[][]> {
  return kind(
    help,
    "LISTS",
    JSON.parse,
    (all: number[][]): Pending<() => number[][]> =>
      (): (() => number[][]) =>
      (): number[][] =>
        all,
  );
}

/** How to read a file in a format of its own, such as a graph or a certificate. */
export interface FileFormat<Value> {
  readonly placeholder: string;
  /** The text comes unzipped and decoded. An argument that names no file is taken as the text itself. */
  fromText(text: string): Value;
  fromJson(value: unknown): Value;
  /** For a file that names the request's points, as a graph does: the other inputs and the output follow it. */
  points?(value: Value): Numbering & { readonly degree: number };
}

/** A file, `-`, or text in place; any JSON value in a request. */
export function file<Value>(help: string, format: FileFormat<Value>): Input<Value> {
  const read = (value: Value, reader: Reader): Pending<Value> => {
    const own = format.points?.(value);
    if (own) Object.assign(reader, { numbering: own, degree: Math.max(reader.degree, own.degree) });
    return (): Value => value;
  };
  return {
    ...kind(help, format.placeholder, format.fromText, read),
    fromJson: (value: unknown, reader: Reader): Pending<Value> => read(format.fromJson(value), reader),
  };
}
