import { limitError } from "@permgroup/perm-core";

/** The most numbers in any one list of permutations or of tuples: a gigabyte. */
const MAX_ENTRIES = 250_000_000;

/** Refuses `count` lists of `length` points each, if they would not fit. `what` names them in the plural. */
export function checkRoom(count: number, length: number, what: string): void {
  if (count * length <= MAX_ENTRIES) return;
  const need = `this needs ${count} ${what} of ${length} points each`;
  throw limitError("memory-limit", `${need}, which is past the limit of ${MAX_ENTRIES} points in all`);
}
