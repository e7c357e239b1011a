/** The limits on input, beside perm-core's `MAX_DEGREE`. Past one, reading ends with an error of kind "limit". */
export const LIMITS: {
  /** Bytes of one file after unzipping, or characters of one text. */
  readonly inputSize: number;
  /** Brackets inside brackets. */
  readonly nesting: number;
  readonly generators: number;
  /** Degree times generators, once they are written out as lists of images. */
  readonly images: number;
  readonly tableOrder: number;
} = { inputSize: 500_000_000, nesting: 100, generators: 1_000_000, images: 500_000_000, tableOrder: 8192 };
