import { isPrimitive } from "@permgroup/blocks";
import { type Context, cellSize, factorize, type Group, isPrime, orbitPartition } from "@permgroup/perm-core";
import {
  giantOf,
  isAbelian,
  isNilpotent,
  isPerfect,
  type Level,
  order,
  smallerActions,
  stabilizerChain,
} from "@permgroup/schreier-sims";
import { type ChiefFactor, chiefSeries, type ONanScottType, onanScottType } from "@permgroup/structure";
import { group } from "../inputs/index.ts";
import { type Answer, type Operation, operation } from "../operation.ts";

interface Info {
  readonly degree: number;
  readonly order: bigint;
  readonly factorization: readonly (readonly [number, number])[];
  readonly orbitLengths: readonly number[];
  readonly transitivity: number;
  readonly primitive: boolean;
  readonly onanScottType: ONanScottType | null;
  readonly abelian: boolean;
  readonly nilpotent: boolean;
  readonly solvable: boolean;
  readonly perfect: boolean;
  readonly simple: boolean;
  readonly chiefFactors: readonly ChiefFactor[];
}

/** The text keeps to one screen: it cuts numbers and lists at this length. */
const LONGEST = 240;

/** A giant's order is factorized by Legendre's formula: it may have millions of digits. */
function factorizationOf(group: Group, context: Context): [number, number][] {
  const giant = giantOf(group, context);
  if (!giant || giant.points.length < 5) return [...factorize(order(group, context))];
  const n = giant.points.length;
  const pairs: [number, number][] = [];
  for (let p = 2; p <= n; p++) {
    if (!isPrime(p)) continue;
    let exponent = p === 2 && !giant.symmetric ? -1 : 0;
    for (let power = p; power <= n; power *= p) exponent += Math.floor(n / power);
    pairs.push([p, exponent]);
  }
  return pairs;
}

/** For a primitive group, the largest k for which it is k-transitive. */
function transitivityOf(group: Group, context: Context): number {
  const n = group.degree;
  if (n < 2) return n;
  const giant = giantOf(group, context);
  if (giant) return giant.symmetric ? n : n - 2;
  if (smallerActions(group, context).length > 0) return 1;
  const { levels } = stabilizerChain(group, context);
  const k = levels.findIndex(({ size }: Level, i: number): boolean => size < n - i);
  return k < 0 ? levels.length : k;
}

function infoOf(group: Group, context: Context): Info {
  const orbits = orbitPartition(group);
  const primitive = isPrimitive(group, context);
  const { factors } = chiefSeries(group, context);
  const isCyclic = ({ simple }: ChiefFactor): boolean => simple.order % 4n !== 0n;
  const solvable = factors.every(isCyclic);
  const nilpotent =
    solvable &&
    factors.every(({ multiplicity }: ChiefFactor): boolean => multiplicity === 1) &&
    isNilpotent(group, context);
  return {
    degree: group.degree,
    order: order(group, context),
    factorization: factorizationOf(group, context),
    orbitLengths: Array.from({ length: orbits.count }, (_: unknown, i: number): number => cellSize(orbits, i)).sort(
      (a: number, b: number): number => b - a,
    ),
    transitivity: primitive ? transitivityOf(group, context) : Number(orbits.count === 1),
    primitive,
    onanScottType: primitive && group.degree > 1 ? onanScottType(group, context) : null,
    abelian: nilpotent && isAbelian(group, context),
    nilpotent,
    solvable,
    perfect: !factors.some(isCyclic) || (!isCyclic(factors[0]) && isPerfect(group, context)),
    simple: factors.length === 1,
    chiefFactors: factors,
  };
}

function joined(items: readonly string[], separator: string): string {
  let [count, length] = [0, 0];
  while (count < items.length && length < LONGEST) length += items[count++].length + separator.length;
  const more = count < items.length ? [`… (${items.length - count} more)`] : [];
  return [...items.slice(0, count), ...more].join(separator) || "none";
}

/** Runs of one item, each written once. */
function runs(items: readonly (string | number)[]): string {
  const written: string[] = [];
  for (let from = 0, to = 0; from < items.length; from = to) {
    while (items[to] === items[from]) to++;
    written.push(to - from > 1 ? `${items[from]} (${to - from} times)` : String(items[from]));
  }
  return joined(written, ", ");
}

function infoText(info: Info): string[] {
  const answer = (verdict: boolean): string => (verdict ? "yes" : "no");
  const digits = String(info.order);
  const powers = info.factorization.map(([p, exponent]: readonly [number, number]): string =>
    exponent > 1 ? `${p}^${exponent}` : String(p),
  );
  const rows: [string, string | number][] = [
    ["degree", info.degree],
    ["order", digits.length > LONGEST ? `${digits.slice(0, 20)}… (${digits.length} digits)` : digits],
    ["factorization", powers.length > 0 ? joined(powers, " * ") : 1],
    ["orbit lengths", runs(info.orbitLengths)],
    ["transitive", info.transitivity > 1 ? `yes, ${info.transitivity}-transitive` : answer(info.transitivity > 0)],
    ["primitive", info.onanScottType ? `yes, of type ${info.onanScottType}` : answer(info.primitive)],
    ["abelian", answer(info.abelian)],
    ["nilpotent", answer(info.nilpotent)],
    ["solvable", answer(info.solvable)],
    ["perfect", answer(info.perfect)],
    ["simple", answer(info.simple)],
    ["chief factors", runs(info.chiefFactors.map(({ name }: ChiefFactor): string => name))],
  ];
  return rows.map(([label, value]: [string, string | number]): string => `${label.padEnd(15)}${value}`);
}

export const infoOperation: Operation = operation({
  name: "info",
  summary: "One screen about a group",
  description:
    "Transitivity and primitivity refer to all the points, fixed ones too. Chief factors come top first. " +
    "The text cuts long numbers and lists short; `--json` has them whole.",
  result:
    "`degree`, `order`, `factorization` (pairs of a prime and its exponent), `orbitLengths`, `transitivity` (the largest " +
    "k for which it is k-transitive), `primitive`, `onanScottType` (or null), `abelian`, `nilpotent`, `solvable`, " +
    "`perfect`, `simple`, `chiefFactors` (as in `chief-series`)",
  examples: ['"AGL(3,2)"'],
  inputs: { group: group() },
  run({ group }: { group: Group }, context: Context): Answer {
    const info = infoOf(group, context);
    return { json: info, text: (): string[] => infoText(info) };
  },
});
