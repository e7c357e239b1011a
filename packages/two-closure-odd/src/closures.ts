import {
  type Context,
  centralizerOfRegular,
  contextOf,
  type Group,
  type GroupLike,
  inputError,
  type Options,
  toGroup,
} from "@permgroup/perm-core";
import { order, trustedOrder } from "@permgroup/schreier-sims";
import { oddHigherClosure } from "./higher-closures.ts";
import { oddTwoClosure } from "./main-algorithm.ts";
import { oneClosure } from "./one-closure.ts";
import { groupOfSequence, sequenceOrder } from "./products.ts";
import { closureBySearch } from "./search.ts";

/** Options that choose how a closure is found. */
export interface ClosureOptions extends Options {
  /** `odd` is for groups of odd order and `search` for any; `auto`, the default, takes `odd` where it applies. */
  readonly method?: "auto" | "odd" | "search";
}

function evenOrder(group: Group, context: Context): Error {
  const what = `the group has order ${order(group, context)}, which is even`;
  return inputError("even-order", `${what}, and the method "odd" needs an odd order; use the method "search"`);
}

function oddClosure(group: Group, k: number, context: Context): Group | undefined {
  const two = oddTwoClosure(group, context);
  if (!two) return undefined;
  const steps = k > 2 ? oddHigherClosure(group, two, k, context) : two;
  return trustedOrder(groupOfSequence(steps, group.degree), sequenceOrder(steps));
}

/** The largest group with the same orbits on k-tuples of points, with its order recorded. */
export function kClosure(input: GroupLike, k: number, options?: ClosureOptions): Group {
  const group = toGroup(input);
  const context = contextOf(options);
  const method = options?.method ?? "auto";
  if (!Number.isSafeInteger(k) || k < 1)
    throw inputError("bad-arity", `k must be a positive integer, not ${String(k)}`);
  if (method !== "auto" && method !== "odd" && method !== "search") {
    throw inputError("bad-method", `the method must be "auto", "odd" or "search", not ${JSON.stringify(method)}`);
  }
  if (k === 1) {
    if (method === "odd" && order(group, context) % 2n === 0n) throw evenOrder(group, context);
    return oneClosure(group);
  }
  // A regular group has a base of one point, so it is 2-closed.
  if (method === "auto" && group.degree % 2 === 1 && centralizerOfRegular(group)) {
    return trustedOrder(group, BigInt(group.degree));
  }
  const closure = method === "search" ? undefined : oddClosure(group, k, context);
  if (!closure && method === "odd") throw evenOrder(group, context);
  return closure ?? closureBySearch(group, k, context);
}

/**
 * The largest group with the same orbits on ordered pairs as a group of odd order, in polynomial time, by Evdokimov and
 * Ponomarenko's algorithm. Here the default method is `odd`; choose another for a group of even order.
 */
export function twoClosure(group: GroupLike, options?: ClosureOptions): Group {
  return kClosure(group, 2, { ...options, method: options?.method ?? "odd" });
}

/** Whether the group is its own k-closure. */
export function isKClosed(input: GroupLike, k: number, options?: ClosureOptions): boolean {
  const group = toGroup(input);
  return order(kClosure(group, k, options), options) === order(group, options);
}
