// Tables built from formulas, and brute force. Nothing here uses the package.
import { randomSource } from "@permgroup/perm-core";

export type Rows = number[][];

export const range = (n: number) => Array.from({ length: n }, (_, i) => i);
export const fromProduct = (n: number, times: (a: number, b: number) => number): Rows =>
  range(n).map((a) => range(n).map((b) => times(a, b)));
export const cyclic = (n: number) => fromProduct(n, (a, b) => (a + b) % n);

export function product(...factors: Rows[]): Rows {
  return factors.reduce((g, h) => {
    const n = g.length;
    return fromProduct(n * h.length, (a, b) => g[a % n][b % n] + n * h[(a / n) | 0][(b / n) | 0]);
  });
}

export const abelian = (...orders: number[]) => product(...orders.map(cyclic));

/** ⟨x, t | xᵐ, tᵏ = xˢ, t·x = xʳ·t⟩. */
export function metacyclic(m: number, k: number, r: number, s = 0): Rows {
  const twists = [1];
  while (twists.length < k) twists.push((twists[twists.length - 1] * r) % m);
  return fromProduct(m * k, (a, b) => {
    const [i, j] = [(a / m) | 0, (b / m) | 0];
    return (((a % m) + twists[i] * (b % m) + (i + j >= k ? s : 0)) % m) + m * ((i + j) % k);
  });
}

export const dihedral = (m: number) => metacyclic(m, 2, m - 1);
export const quaternion = (order: number) => metacyclic(order / 2, 2, order / 2 - 1, order / 4);

/** The central extension of GF(2)ᵈ whose cocycle has the given bilinear forms, each a list of d rows of bits. */
export function classTwo(d: number, forms: number[][]): Rows {
  const parity = (bits: number): number => (bits ? 1 ^ parity(bits & (bits - 1)) : 0);
  const functionals = range(2 ** d).map((a) =>
    forms.map((form) => form.reduce((sum, row, i) => ((a >> i) & 1 ? sum ^ row : sum), 0)),
  );
  return fromProduct(2 ** (d + forms.length), (a, b) =>
    functionals[a % 2 ** d].reduce((sum, row, k) => sum ^ (parity(row & b) << (d + k)), a ^ b),
  );
}

export const extraspecial = (k: number, minus: boolean) =>
  classTwo(2 * k, [range(2 * k).map((i) => (i % 2 ? 0 : 2 << i) | (minus && i < 2 ? 1 << i : 0))]);

/**
 * A quotient of the Heisenberg group over GF(2ᵉ) with a centre of rank m, whose squares are changed by some bits. Its
 * commutators are very regular and it has few automorphisms, so refinement sees little.
 */
export function twistedHeisenberg(e: 3 | 4 | 5, m: number, squares: number): Rows {
  const powers = [1];
  while (powers.length < 2 * e) {
    const next = powers[powers.length - 1] << 1;
    powers.push(next >> e ? next ^ { 3: 11, 4: 19, 5: 37 }[e] : next);
  }
  const row = (i: number, k: number) => range(e).reduce((bits, j) => bits | (((powers[i + j] >> k) & 1) << (e + j)), 0);
  const forms = range(m).map((k) =>
    range(2 * e).map((i) => (i < e ? row(i, k) : 0) | (((squares >> (2 * e * k + i)) & 1) << i)),
  );
  return classTwo(2 * e, forms);
}

export function fromPermutations(generators: readonly ArrayLike<number>[]): Rows {
  const elements = [range(generators[0].length)];
  const indexOf = new Map([[elements[0].join(), 0]]);
  const steps: [number, number][] = [[0, 0]];
  const columns: Rows = generators.map(() => []);
  for (const [a, element] of elements.entries()) {
    generators.forEach((g, j) => {
      const next = element.map((x) => g[x]);
      if (!indexOf.has(next.join())) indexOf.set(next.join(), steps.push([a, j]) - 1);
      if (elements.length < steps.length) elements.push(next);
      columns[j].push(indexOf.get(next.join()) as number);
    });
  }
  return elements.map((_, a) => {
    const row = [a];
    for (const [parent, j] of steps.slice(1)) row.push(columns[j][row[parent]]);
    return row;
  });
}

const shift = (n: number) => range(n).map((i) => (i + 1) % n);
export const symmetric = (n: number) => fromPermutations([shift(n), [1, 0, ...range(n).slice(2)]]);
export const alternating = (n: number) =>
  fromPermutations(range(n - 2).map((k) => range(n).map((i) => (i === 0 ? 1 : i === 1 ? k + 2 : i === k + 2 ? 0 : i))));

/** SL(2,p), on the vectors. */
export const specialLinear = (p: number) =>
  fromPermutations([
    range(p * p).map((v) => (v % p) + p * ((((v / p) | 0) + v) % p)),
    range(p * p).map((v) => ((((v / p) | 0) + v) % p) + p * ((v / p) | 0)),
  ]);

/** The group under other names; `names[x]` is the new name of x. */
export function relabelled(rows: Rows, seed: number) {
  const random = randomSource(seed);
  const names = range(rows.length);
  for (let i = names.length - 1; i > 0; i--) {
    const j = random(i + 1);
    [names[i], names[j]] = [names[j], names[i]];
  }
  const old = range(rows.length).sort((a, b) => names[a] - names[b]);
  const rename = (series: Rows) => series.map((term) => term.map((x) => names[x]));
  return { rows: fromProduct(rows.length, (a, b) => names[rows[old[a]][old[b]]]), names, rename };
}

export function keepsProducts(map: ArrayLike<number>, from: Rows, to: Rows): boolean {
  if (new Set(Array.from(map)).size !== from.length) return false;
  return from.every((row, a) => row.every((ab, b) => to[map[a]][map[b]] === map[ab]));
}

export const carries = (map: ArrayLike<number>, from: Rows, to: Rows) =>
  from.length === to.length &&
  from.every((term, i) => term.length === to[i].length && term.every((x) => to[i].includes(map[x])));

export function span(rows: Rows, generators: number[]): number[] {
  const elements = new Set([rows[0].indexOf(0)]);
  for (const a of elements) for (const s of generators) elements.add(rows[a][s]);
  return [...elements].sort((a, b) => a - b);
}

/** Every isomorphism, by trying all the images of some generators. */
export function allIsomorphisms(from: Rows, to: Rows): number[][] {
  const generators: number[] = [];
  for (const x of range(from.length)) if (!span(from, generators).includes(x)) generators.push(x);
  function extend(images: number[]): number[][] {
    const map = new Map([[from[0].indexOf(0), to[0].indexOf(0)]]);
    for (const [a, image] of map) {
      for (const [j, t] of images.entries()) {
        const b = from[a][generators[j]];
        if ((map.get(b) ?? to[image][t]) !== to[image][t]) return [];
        map.set(b, to[image][t]);
      }
    }
    if (new Set(map.values()).size < map.size) return [];
    if (images.length === generators.length) return [range(from.length).map((x) => map.get(x) as number)];
    return range(to.length).flatMap((t) => extend([...images, t]));
  }
  return from.length === to.length ? extend([]) : [];
}

/** Every composition series, from the normal closures of all unions of classes. */
export function allSeries(rows: Rows, group = range(rows.length)): Rows[] {
  if (group.length === 1) return [[group]];
  const identity = rows[0].indexOf(0);
  const classOf = (x: number) => group.map((g) => rows[rows[g][x]][rows[g].indexOf(identity)]);
  const normal = new Map([[String(identity), [identity]]]);
  for (const known of normal.values()) {
    for (const x of group) {
      const larger = span(rows, [...new Set([...known, ...classOf(x)])]);
      if (larger.length < group.length && !normal.has(larger.join())) normal.set(larger.join(), larger);
    }
  }
  const all = [...normal.values()];
  const maximal = all.filter((n) => !all.some((m) => m.length > n.length && n.every((x) => m.includes(x))));
  return maximal.flatMap((next) => allSeries(rows, next).map((series) => [group, ...series]));
}

/** C₄ ∘ D₈, and C₂² ⋊ C₄. */
const pauli = classTwo(3, [[2, 0, 4]]);
const swapped = fromPermutations([
  [1, 0, 2, 3, 4, 5, 6, 7],
  [2, 3, 0, 1, 5, 6, 7, 4],
]);

/** The 14 groups of order 16. */
export const order16: Rows[] = [
  ...[[16], [8, 2], [4, 4], [4, 2, 2], [2, 2, 2, 2]].map((orders) => abelian(...orders)),
  dihedral(8),
  quaternion(16),
  metacyclic(8, 2, 3),
  metacyclic(8, 2, 5),
  metacyclic(4, 4, 3),
  product(quaternion(8), cyclic(2)),
  product(dihedral(4), cyclic(2)),
  pauli,
  swapped,
];

/** Groups that are small enough for brute force, no two isomorphic. */
export const smallGroups: Rows[] = [
  ...[1, 2, 7, 12].map(cyclic),
  abelian(3, 3),
  abelian(2, 2, 2),
  dihedral(3),
  dihedral(4),
  quaternion(8),
  alternating(4),
  ...order16.filter((_, i) => i !== 4),
  metacyclic(3, 4, 2),
  metacyclic(5, 4, 2),
  metacyclic(5, 4, 4),
  metacyclic(7, 3, 2),
  metacyclic(9, 3, 4),
  product(dihedral(3), cyclic(3)),
  symmetric(4),
  specialLinear(3),
  product(dihedral(3), dihedral(3)),
];
