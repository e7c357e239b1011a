import { internalError, type Permutation, trustedPermutation } from "@permgroup/perm-core";
import type { Subgroup } from "./subgroups.ts";
import type { CayleyTable } from "./table.ts";

/** Whether a map keeps products. For one map, it is enough to test s·x for the generators s. Cost: n × generators. */
export function isHomomorphism(from: CayleyTable, to: CayleyTable, map: Int32Array): boolean {
  const { order, products } = from;
  const target = to.products;
  for (const s of from.generators) {
    const row = s * order;
    const targetRow = map[s] * to.order;
    for (let x = 0; x < order; x++) if (map[products[row + x]] !== target[targetRow + map[x]]) return false;
  }
  return map[from.identity] === to.identity;
}

/** Whether a map between groups of one order is a homomorphism with a trivial kernel. */
export function isIsomorphism(from: CayleyTable, to: CayleyTable, map: Int32Array): boolean {
  return map.indexOf(to.identity) === map.lastIndexOf(to.identity) && isHomomorphism(from, to, map);
}

/** Whether a map takes each element to one of the same colour. */
export function keepsColours(map: Int32Array, from: Int32Array, to: Int32Array): boolean {
  for (let x = 0; x < map.length; x++) if (to[map[x]] !== from[x]) return false;
  return true;
}

/** The bijection between two listings of whole groups: the only possible isomorphism that matches their generators. */
export function matchListings(from: Subgroup, to: Subgroup): Permutation {
  const map = new Int32Array(from.elements.length);
  if (to.elements.length !== map.length) throw internalError("two listings of different lengths are matched");
  for (let i = 0; i < map.length; i++) map[from.elements[i]] = to.elements[i];
  return trustedPermutation(map);
}
