/** Stands for a value in a result, and supplies its JSON in pieces. */
export interface JsonOptions {
  /** False leaves out every `generators` field. */
  readonly generators: boolean;
}

const SLICE: number = 65_536;

function* numberList(list: Int32Array): Iterable<string> {
  yield "[";
  for (let start = 0; start < list.length; start += SLICE) {
    yield (start > 0 ? "," : "") + list.subarray(start, start + SLICE).join(",");
  }
  yield "]";
}

function isPlain(value: unknown): boolean {
  return typeof value === "number" || typeof value === "string";
}

/** JSON in pieces, since a series of large degree can be longer than any string. */
export function* jsonPieces(value: unknown, options: JsonOptions): Iterable<string> {
  if (typeof value === "bigint") yield `"${value}"`;
  else if (typeof value !== "object" || value === null) yield JSON.stringify(value) ?? "null";
  else if (ArrayBuffer.isView(value)) yield* numberList(value as Int32Array);
  else if (!Array.isArray(value)) yield* objectPieces(value, options);
  else if (value.every(isPlain)) yield JSON.stringify(value);
  else {
    for (let i = 0; i < value.length; i++) {
      yield i > 0 ? "," : "[";
      yield* jsonPieces(value[i], options);
    }
    yield "]";
  }
}

function* objectPieces(value: object, options: JsonOptions): Iterable<string> {
  let separator = "";
  yield "{";
  for (const [key, field] of Object.entries(value)) {
    if (field === undefined || (key === "generators" && !options.generators)) continue;
    yield `${separator}${JSON.stringify(key)}:`;
    yield* jsonPieces(field, options);
    separator = ",";
  }
  yield "}";
}
