import { factorize, type Partition } from "@permgroup/perm-core";
import { depthsOf } from "../table/series.ts";
import { classesUnder, type Subgroup } from "../table/subgroups.ts";
import type { CayleyTable } from "../table/table.ts";

/** A table, its fixed series if it has one, and what every isomorphism keeps of its elements. */
export interface Profile {
  readonly table: CayleyTable;
  readonly series: readonly Subgroup[] | undefined;
  /** The last term of the series that holds each element; all 0 without one. */
  readonly depths: Int32Array;
  readonly orders: Int32Array;
  /** x ↦ xᵖ for each prime p that divides the order, from the least. */
  readonly powerMaps: readonly Uint16Array[];
  readonly classes: Partition;
}

function smallGcd(a: number, b: number): number {
  return b === 0 ? a : smallGcd(b, a % b);
}

/** Cost: about n log n. */
export function profileOf(table: CayleyTable, series?: readonly Subgroup[]): Profile {
  const { order, products, identity } = table;
  const primes = [...factorize(order).keys()];
  const orders = new Int32Array(order);
  const powerMaps = primes.map((): Uint16Array => new Uint16Array(order));
  const powers = new Uint16Array(order).fill(identity, 0, 1);
  for (let x = 0; x < order; x++) {
    if (orders[x] > 0) continue;
    let length = 1;
    for (let power = x; power !== identity; power = products[x * order + power]) powers[length++] = power;
    for (let k = 0; k < length; k++) {
      if (orders[powers[k]] > 0) continue;
      orders[powers[k]] = length / smallGcd(length, k);
      for (let i = 0; i < primes.length; i++) powerMaps[i][powers[k]] = powers[(k * primes[i]) % length];
    }
  }
  const classes = classesUnder(table, table.generators);
  return { table, series, depths: depthsOf(table, series), orders, powerMaps, classes };
}
