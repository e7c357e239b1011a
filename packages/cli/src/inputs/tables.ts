// A Cayley table where a group is expected: its elements become the points, and act by right multiplication.
import { type Numbering, type PointUse, parsePoints, readTable, type TableReading } from "@permgroup/formats";
import {
  type Group,
  inputError,
  internalError,
  isPermGroupError,
  type Permutation,
  trustedPermutation,
} from "@permgroup/perm-core";
import { naming, picking, type Reader, type Text } from "./reader.ts";

/** Cycles, a name or a JSON group on one line cannot be a table, so `--table` may stand beside them. */
function isPlainlyGroup(text: string): boolean {
  const head = text.slice(0, 4000).trim();
  if (/^\{\s*"/.test(head)) return text.includes('"generators"') && !text.includes('"table"');
  return (
    /^(?:[A-Z]\w+$|[\w :=]*[(<⟨]|\[\s*\()/.test(head) &&
    !/[[{]\s*[[{]|\n.*[,;\t|&].*\n/.test(head) &&
    !head.includes("interpretation")
  );
}

/** The table in a text, if `--table` is given and the text is not plainly a group. */
export function tableIfAny(source: Text, reader: Reader): TableReading | undefined {
  if (!reader.flags.table || isPlainlyGroup(source.text)) return undefined;
  return picking(reader, source, (pick?: string): TableReading => readTable(source.text, { pick }));
}

export function tableFromJson(value: unknown, key: string): TableReading {
  if (typeof value === "string") return naming(`"${key}"`, (): TableReading => readTable(value));
  if (!Array.isArray(value)) throw inputError("not-a-table", `"${key}" must be a list of rows`);
  return { rows: value, labels: Array.from(value.keys(), String), numbering: { from: 0 } };
}

/** An input that lists all the points there are. */
export function listing(name: string, { from, labels }: Numbering, degree: number): PointUse {
  return labels ? { name, labels } : { name, degree, counts: { from, because: "its points are numbered so" } };
}

export function regularGroupOf({ rows, labels, numbering }: TableReading, name: string, reader: Reader): Group {
  const { tables } = reader;
  if (!tables) throw internalError("a table is read without its library");
  const laws = naming(
    name,
    (): ReturnType<typeof tables.toTable> => tables.toTable(rows, { ...reader.context, labels }),
  );
  reader.uses.push(listing(name, numbering, laws.order));
  reader.table = { laws, labels };
  return tables.regularGroup(laws);
}

function namesIn(text: string, labels: readonly string[]): readonly string[] | undefined {
  if (labels.includes(text.trim())) return [text.trim()];
  if (text.includes("(") && !text.includes('"')) return undefined;
  try {
    return parsePoints(text.replace(/^\s*[<⟨]|[>⟩]\s*$/g, "")).lists.flat();
  } catch (error) {
    if (isPermGroupError(error)) return undefined;
    throw error;
  }
}

/** After a table, a list of its labels stands for those elements. */
export function elementsOfTable({ name, text }: Text, { table }: Reader): Permutation[] | undefined {
  if (!table || /^\s*(?:\{\s*"|\(")/.test(text)) return undefined;
  const { order, products } = table.laws;
  return namesIn(text, table.labels)?.map((label: string): Permutation => {
    const b = table.labels.indexOf(label);
    if (b < 0) throw inputError("point-out-of-range", `${name}: the table has no element "${label}"`);
    return trustedPermutation(
      Int32Array.from({ length: order }, (_: unknown, a: number): number => products[a * order + b]),
    );
  });
}
