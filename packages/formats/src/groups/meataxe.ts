// The MeatAxe's text format: a heading, then the images of 1, 2, 3, … under each permutation.
import { MAX_DEGREE } from "@permgroup/perm-core";
import { cutShort, pastDegree } from "../syntax/scanner.ts";
import { fault } from "../text/source.ts";
import { fromImages } from "./permutations.ts";
import type { Reading, Written } from "./reading.ts";
import type { Sparse } from "./sparse.ts";
import { checkGeneratorCount } from "./written.ts";

/** Mode 12 has a degree and a count; mode 2 is one permutation, as a square matrix. */
const HEADING: RegExp =
  /\s*(?:12[ \t]+\d+[ \t]+(\d+)[ \t]+(\d+)|2[ \t]+\d+[ \t]+(\d+)[ \t]+\3|permutation\s+degree\s*=\s*(\d+))[ \t]*(?:\n|$)/y;

function headingAt(text: string, at: number): RegExpExecArray | null {
  HEADING.lastIndex = at;
  return HEADING.exec(text);
}

export function isMeatAxe(text: string): boolean {
  if (/^\s*matrix\s+field/.test(text))
    throw fault(0, "unsupported", "this MeatAxe file holds a matrix; only permutations are read");
  return headingAt(text, 0) !== null;
}

export function readMeatAxe(reading: Reading): Written {
  const { text } = reading;
  const generators: Sparse[] = [];
  const number = /\s*(\d+)(?=\s|$)/y;
  let [at, degree] = [0, 0];
  for (let heading = headingAt(text, 0); heading; heading = headingAt(text, at)) {
    const count = Number(heading[2] ?? 1);
    degree = Number(heading[1] ?? heading[3] ?? heading[4]);
    if (degree > MAX_DEGREE) throw pastDegree(at, String(degree));
    checkGeneratorCount(generators.length + count);
    at += heading[0].length;
    for (let i = 0; i < count; i++) {
      const [start, atoms]: [number, number[]] = [at, []];
      for (number.lastIndex = at; atoms.length < degree; at = number.lastIndex) {
        const found = number.exec(text);
        if (!found && /\S/.test(text.slice(at)))
          throw fault(at + text.slice(at).search(/\S/), "syntax", "expected a number");
        if (!found)
          throw cutShort(
            at,
            `the heading promises ${count} × ${degree} images, but there are ${i * degree + atoms.length}`,
          );
        atoms.push(2 * Math.min(Number(found[1]), MAX_DEGREE + 1));
      }
      generators.push(fromImages(reading, { kind: "atoms", at: start, atoms }));
    }
  }
  const extra = text.slice(at).search(/\S/);
  if (extra >= 0)
    throw fault(at + extra, "count-mismatch", "there is more here than the heading of this MeatAxe file promises");
  return { kind: "group", generators, degree };
}
