// What dreadnaut, Traces and bliss print.
import { findRoot, unionFind, unite } from "@permgroup/perm-core";
import { isWord } from "../syntax/atoms.ts";
import { cutShort } from "../syntax/scanner.ts";
import { fault, indentAt, linesOf, type Range } from "../text/source.ts";
import { withFacts } from "./choose.ts";
import { evaluate } from "./evaluate.ts";
import { type Origin, parseRange, type Reading, type Written } from "./reading.ts";
import type { Block, Item } from "./script.ts";
import type { Sparse } from "./sparse.ts";

const CAPTION: RegExp = /^[\s>]*(?:\d+ : [\s>]*)*(?:Gen(?:\(\w\))? *#(\d+):|Generator:)/;
const PROMPTS: RegExp = /^[\s>]*(?:\d+ :[\s>]+)*/;
const SUMMARY: RegExp = /(\d+)\s+orbits?;\s+grpsize=\s*([\d.]+(?:e\+?\d+)?);\s+(\d+)\s+gens?/;
const LEVEL: RegExp = /^\s*level\s+(\d+):/;

/** The output of one search. */
interface Run extends Omit<Block, "items"> {
  readonly ranges: { start: number; end: number }[];
  orbits?: number;
  level?: { readonly number: number; readonly at: number };
  closed?: boolean;
}

export function isNautyOutput(text: string): boolean {
  return (
    /grpsize=|^[ \t]*level +\d+: +\d+ (?:orbit|cell)|^[ \t]*Gen(?:\(\w\))? *#\d+:|^[ \t]*\|Aut\|:/m.test(text) ||
    /^[ \t]*Generator: *\(\d+,/m.test(text)
  );
}

/** Reads the lines that close a run; returns whether this is one. */
function readSummary(run: Run, line: string, at: number): boolean {
  const summary = SUMMARY.exec(line);
  const order = summary?.[2] ?? /^\s*\|Aut\|:\s*([\d.]+(?:e\+?\d+)?)/i.exec(line)?.[1];
  const count = summary?.[3] ?? /^\s*Generators:\s*(\d+)\s*$/.exec(line)?.[1];
  if (count !== undefined) run.count = Number(count);
  if (summary) run.orbits = Number(summary[1]);
  if (order !== undefined) Object.assign(run, { order: { text: order.replace(/\.0*$/, ""), at }, closed: true });
  return (order ?? count) !== undefined;
}

/** Lists of images follow one another, but the canonical labelling after a summary looks like one too. */
function startsImages(text: string, { end }: Range, line: string, run: Run, echoed: boolean): boolean {
  if (!/^\s*\d+(?:\s+\d+)+\s*$/.test(line.slice(0, 200).replace(/\s*\d*$/, " 0")) || /[^\d\s]/.test(line)) return false;
  if (!run.closed && !echoed) return true;
  // Images lead up to a level or a summary, where a labelling leads up to the graph.
  const next = /[^\d\s]/g;
  next.lastIndex = end;
  const found = next.exec(text);
  return found !== null && /^(?:level|orbit)/.test(text.slice(found.index, found.index + 5));
}

function runsOf(reading: Reading): Run[] {
  const { text } = reading;
  const captioned = /Gen(?:\(\w\))? *#\d|Generator:/.test(text);
  const runs: Run[] = [{ at: 0, ranges: [] }];
  function current(at: number): Run {
    if (runs[runs.length - 1].closed) runs.push({ at, ranges: [] });
    return runs[runs.length - 1];
  }
  let margin = Infinity;
  let skipping = false;
  for (const range of linesOf(text)) {
    const line = text.slice(range.start, range.end);
    const head = line.slice(0, 400);
    if (head.trim() === "") continue;
    const indent =
      indentAt(reading, range.start) - (head.trimStart()[0] === ">" ? (PROMPTS.exec(head)?.[0].length ?? 0) : 0);
    const caption = CAPTION.exec(head);
    const skip = (caption ?? (PROMPTS.exec(head) as RegExpExecArray))[0].length;
    const last = runs[runs.length - 1];
    const data = /^\s*[\d(][\d\s(),]*$/.test(head);
    if (data && indent >= margin + 2) {
      last.ranges[last.ranges.length - 1].end = range.end;
      continue;
    }
    // A wrapped list of orbits may start with the size of one, in brackets.
    if ((data && skipping) || (last.closed && /^\s*\(\d+\);/.test(head))) continue;
    const bare =
      !captioned &&
      (line[skip] === "(" ||
        (/^>|^\s*\d+[\d\s]*$/.test(head) &&
          startsImages(text, range, line.slice(skip), last, text.includes("readnaut"))));
    margin = caption || bare ? Math.max(indent, 0) : Infinity;
    skipping = data && !bare && line[skip] !== "(";
    if (caption || bare) {
      const run = current(range.start);
      if (caption?.[1] && Number(caption[1]) !== run.ranges.length + 1)
        throw cutShort(range.start, `generator ${run.ranges.length + 1} is missing`);
      run.ranges.push({ start: range.start + skip, end: range.end });
      run.level = undefined;
    } else if (data && line[skip] === "(")
      throw fault(range.start, "syntax", "these cycles belong to no generator; a wrapped line must be indented");
    else if (LEVEL.test(head)) current(range.start).level = { number: Number(LEVEL.exec(head)?.[1]), at: range.start };
    else if (/grpsize|\|Aut\||Generators:/.test(head)) readSummary(current(range.start), head, range.start);
  }
  return runs;
}

/** The number of points: those that are moved, and one for each further orbit. */
function degreeFromOrbits(generators: readonly Sparse[], orbits: number): [number, number] {
  const index = new Map<number, number>();
  let largest = -1;
  for (const { points } of generators) {
    for (const atom of points) {
      if (!index.has(atom)) index.set(atom, index.size);
      if (!isWord(atom)) largest = Math.max(largest, atom >> 1);
    }
  }
  const classes = unionFind(index.size);
  for (const { points, images } of generators) {
    for (let i = 0; i < points.length; i++)
      unite(classes, index.get(points[i]) as number, index.get(images[i]) as number);
  }
  let degree = orbits;
  for (let i = 0; i < index.size; i++) if (findRoot(classes, i) !== i) degree++;
  return [degree, largest];
}

function groupOf(reading: Reading, run: Run): Written {
  const generators = run.ranges.flatMap((range: Range): readonly Sparse[] => {
    const value = evaluate(reading, parseRange(reading, range)[0].value);
    if (value.kind !== "permutation") throw fault(range.start, "syntax", "expected one permutation");
    return value.generators;
  });
  const unfinished = !run.closed && /^\s*level/m.test(reading.text) && run.level?.number !== 1;
  if (unfinished) throw cutShort(run.level?.at ?? run.at, "the search stops before level 1");
  if (generators.length === 0 && (run.count ?? 1) > 0)
    throw cutShort(run.at, "it counts generators but does not show them (in dreadnaut, type +a)");
  const value = withFacts({ kind: "group", generators }, run);
  const bliss = /Generator:|\|Aut\|/.test(reading.text);
  const [degree, largest] = run.orbits === undefined ? [undefined, -1] : degreeFromOrbits(generators, run.orbits);
  if (degree !== undefined && largest > degree)
    throw fault(run.order?.at ?? 0, "count-mismatch", `${run.orbits} orbits are too few for these generators`);
  const shifted = largest === degree || /\$ ?=? ?1\b|cpu time.*\n\s*1[: ;][\d:(); \n]*;/.test(reading.text);
  const origin: Origin = bliss
    ? { name: "bliss", from: 1 }
    : { name: shifted ? "dreadnaut with $=1" : "dreadnaut", from: shifted ? 1 : 0 };
  return { ...value, degree, origin };
}

export function nautyCandidates(reading: Reading): Item[] {
  return runsOf(reading).map((run: Run): Item => ({ at: run.at, value: groupOf(reading, run) }));
}
