// AutLifting by L₂ (§2.3.2), for any H. Step 2 has the two forms that §4.1 and §4.2 give it.
import { type Context, identity, multiply, type Permutation, trustedGroup } from "@permgroup/perm-core";
import { elements, polycyclicSequence } from "@permgroup/schreier-sims";
import { centralizerOfSection, trivialSubgroup, wholeGroup } from "../table/subgroups.ts";
import { kernelOfTheta, liftedMap, matchProducts } from "./aut-lifting.ts";
import { type Conjugation, conjugationOf, inducersOfConjugate, iota } from "./conjugation.ts";
import {
  type Coset,
  cosetOfParts,
  liftedPart,
  mapPair,
  matchColours,
  matchGraphs,
  type Pair,
  permutationFrom,
  unionOf,
} from "./coset.ts";
import type { Extension } from "./section.ts";

/** Step 2: the maps in B that conjugate ι(G) onto ι(G). It may also drop those that no map in A is compatible with. */
export type NormalizerStep = (sides: Pair<Conjugation>, a: Coset, b: Coset, context: Context) => Coset | undefined;

/** Step 1: the maps in A that take HC/H to HC/H. */
export function matchCentralizers(sides: Pair<Conjugation>, a: Coset, context: Context): Coset | undefined {
  if (sides[0].outerCosets.length !== sides[1].outerCosets.length) return undefined;
  const sets = mapPair(sides, ({ outerOf }: Conjugation): Int32Array => outerOf.map(Math.sign));
  return matchColours(a, sets, context);
}

/**
 * Step 2 when G/H is simple, by Problem (III) with Y = ι(G) and K = ι(H). For each σ from Y/K to Y/K, which A lists,
 * and each generator y, every z in (yK)^σ is tried by a set transporter from the graph of y to that of z.
 */
export function normalizeByTransporters(
  sides: Pair<Conjugation>,
  a: Coset,
  b: Coset,
  context: Context,
): Coset | undefined {
  const [from, to] = sides;
  if (from.outerCosets.length === 1) return b;
  // One element for each map in Y. Here HC = H, so Y/K is G/H.
  const targets = Array.from(to.inducers.values(), ([z]: readonly number[]): number => z);
  const found: Coset[] = [];
  for (const alpha of elements(a.group, context)) {
    const sigma = multiply(alpha, a.representative);
    let rest: Coset | undefined = b;
    for (const coset of from.quotient.generators) {
      const y = iota(from, from.transversal[coset]);
      const pieces: Coset[] = [];
      for (const z of targets) {
        const piece = rest && to.project[z] === sigma[coset] && matchGraphs(rest, [y, iota(to, z)], context);
        if (piece) pieces.push(piece);
      }
      rest = withSolvable(unionOf(pieces, context), context);
    }
    if (rest) found.push(rest);
  }
  return withSolvable(unionOf(found, context), context);
}

function withSolvable(coset: Coset | undefined, context: Context): Coset | undefined {
  return !coset || coset.solvable ? coset : { ...coset, solvable: polycyclicSequence(coset.group, context) };
}

/** Step 2 when H is a product of nonabelian simple groups: B has at most |H|² elements, and each is tested. */
export function normalizeByListing(
  [from, to]: Pair<Conjugation>,
  _: Coset,
  b: Coset,
  context: Context,
): Coset | undefined {
  const conjugates = (target: Conjugation, beta: Permutation): boolean =>
    from.group.generators.every((g: number): boolean => inducersOfConjugate(from, target, g, beta).length > 0);
  if (b.group.generators.every((beta: Permutation): boolean => conjugates(from, beta))) {
    return conjugates(to, b.representative) ? b : undefined;
  }
  const group = trustedGroup(b.group.degree, []);
  const found: Coset[] = [];
  for (const g of elements(b.group, context)) {
    context.checkpoint();
    const representative = multiply(g, b.representative);
    if (conjugates(to, representative)) found.push({ group, representative });
  }
  const union = unionOf(found, context);
  return union && { ...union, solvable: [] };
}

/**
 * Step 3: M, the pairs (α, β) that induce the same map on Ω = G/HC. A pair acts on G/H, H and two copies of Ω, side by
 * side, and M is the stabilizer of the diagonal of Ω × Ω.
 */
export function compatiblePairs(
  [from, to]: Pair<Conjugation>,
  a: Coset,
  b: Coset,
  context: Context,
): Coset | undefined {
  const normalStart = from.quotient.order;
  const firstCopy = normalStart + from.normal.order;
  const secondCopy = firstCopy + from.outerCosets.length;
  const degree = secondCopy + from.outerCosets.length;
  const pair = (target: Conjugation, alpha: Int32Array, beta: Int32Array): Permutation =>
    permutationFrom(degree, (point: number): number => {
      if (point < normalStart) return alpha[point];
      if (point < firstCopy) return normalStart + beta[point - normalStart];
      if (point < secondCopy) return firstCopy + target.outerOf[alpha[from.outerCosets[point - firstCopy]]];
      const [image] = inducersOfConjugate(from, target, from.transversal[from.outerCosets[point - secondCopy]], beta);
      return secondCopy + target.outerOf[target.project[image]];
    });
  const [onQuotient, onNormal] = [identity(from.quotient.order), identity(from.normal.order)];
  const parts = [
    liftedPart(a, (alpha: Permutation): Permutation => pair(from, alpha, onNormal), context),
    liftedPart(b, (beta: Permutation): Permutation => pair(from, onQuotient, beta), context),
  ];
  const diagonal = new Int32Array(degree).fill(-1);
  for (let point = firstCopy; point < secondCopy; point++) diagonal[point] = point - firstCopy + secondCopy;
  return matchGraphs(cosetOfParts(parts, pair(to, a.representative, b.representative)), [diagonal, diagonal], context);
}

/** Step 4: all the lifts of M to L₂ (Lemma 2.10 and Proposition 2.11). */
export function liftsToL2([from, to]: Pair<Conjugation>, m: Coset, context: Context): Coset {
  const { quotient, normal } = from;
  function lift(target: Conjugation, pair: Permutation): Permutation {
    const beta = permutationFrom(normal.order, (h: number): number => pair[quotient.order + h] - quotient.order);
    const images = from.transversal.map((a: number, coset: number): number => {
      if (coset === quotient.identity) return target.group.identity;
      const inImage = (b: number): boolean => target.project[b] === pair[coset];
      return inducersOfConjugate(from, target, a, beta).find(inImage) as number;
    });
    return liftedMap([from, target], images, beta);
  }
  const centre = centralizerOfSection(normal, wholeGroup(normal), wholeGroup(normal), trivialSubgroup(normal));
  const lifts = liftedPart(m, (pair: Permutation): Permutation => lift(from, pair), context);
  return cosetOfParts([lifts, kernelOfTheta(from, centre, context)], lift(to, m.representative));
}

/** AutLifting by L₂, steps 1 to 5. */
export function liftByL2(
  extensions: Pair<Extension>,
  allOfA: Coset,
  allOfB: Coset,
  normalize: NormalizerStep,
  context: Context,
): Coset | undefined {
  const sides = mapPair(extensions, conjugationOf);
  if (sides[0].inducers.size !== sides[1].inducers.size) return undefined;
  const a = matchCentralizers(sides, allOfA, context);
  const b = a && normalize(sides, a, allOfB, context);
  const m = a && b && compatiblePairs(sides, a, b, context);
  return m && matchProducts(liftsToL2(sides, m, context), [sides[0].group, sides[1].group], context);
}
