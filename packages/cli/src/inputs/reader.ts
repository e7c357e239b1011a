import type { Numbering } from "@permgroup/formats";

/** The points that all the inputs of one request share. */
export interface Domain extends Numbering {
  readonly degree: number;
}

/** Collects what the inputs say about their points. */
export interface Reader {
  degree: number;
  numbering: Numbering;
  readonly json: boolean;
}
