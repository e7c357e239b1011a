import {
  conjugate,
  type Group,
  type GroupLike,
  type Permutation,
  productReplacement,
  toGroup,
  trustedGroup,
} from "@permgroup/perm-core";
import { elements, isSubgroup, order } from "@permgroup/schreier-sims";
import { expect } from "vitest";

export const code = (code: string) => expect.objectContaining({ code });

/** The same generators, with nothing remembered about them. */
export const afresh = ({ degree, generators }: GroupLike) => toGroup({ degree, generators });

export const conjugated = (group: Group, by: Permutation) =>
  trustedGroup(
    group.degree,
    group.generators.map((g) => conjugate(g, by)),
  );

export function randomSubgroup(group: Group, seed: number, count = 2) {
  return trustedGroup(group.degree, Array.from({ length: count }, productReplacement(group, { seed })));
}

export function partOf(size: bigint, primes: number[]) {
  let part = 1n;
  for (const p of primes.map(BigInt)) while (size % (part * p) === 0n) part *= p;
  return part;
}

export function expectHall(group: Group, subgroup: Group, primes: number[]) {
  expect(order(afresh(subgroup))).toBe(partOf(order(group), primes));
  expect(order(subgroup)).toBe(partOf(order(group), primes));
  expect(isSubgroup(group, subgroup)).toBe(true);
}

export function normalizerOrderByBruteForce(group: Group, subgroup: Group) {
  const members = new Set([...elements(subgroup)].map((g) => g.join()));
  let count = 0n;
  for (const g of elements(group)) if (subgroup.generators.every((h) => members.has(conjugate(h, g).join()))) count++;
  return count;
}
