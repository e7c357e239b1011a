// Kernels and stabilizers in a solvable group, read off its polycyclic sequence without Schreier generators: Sims,
// "Computing the order of a solvable permutation group".
import { checkPoint, inverse, multiplyInto, type Permutation, power, trustedPermutation } from "@permgroup/perm-core";
import type { PrimeStep } from "@permgroup/schreier-sims";

/** An action on the points 0, …, size − 1, one image at a time. */
export interface PointAction {
  readonly size: number;
  readonly image: (point: number, g: Permutation) => number;
}

export function naturalImage(point: number, g: Permutation): number {
  return g[point];
}

/** The orbit of `points[0]`. The digits of a point's place are the exponents of the steps that lead to it. */
interface Orbit {
  readonly points: number[];
  /** The place in `points` plus one; 0 outside the orbit. */
  readonly places: Int32Array;
  readonly steps: PrimeStep[];
  readonly inverses: Permutation[];
}

/** Up to this exponent, repeated products are cheaper than a power. */
const FEW_PRODUCTS = 4;

function orbitOf(point: number, size: number): Orbit {
  const places = new Int32Array(size);
  places[point] = 1;
  return { points: [point], places, steps: [], inverses: [] };
}

/** The step normalizes the group so far, so it multiplies the orbit's length by its prime. */
function extend({ points, places, steps }: Orbit, step: PrimeStep, { image }: PointAction): void {
  const added = points.length * (step.prime - 1);
  for (let i = 0; i < added; i++) {
    const point = image(points[i], step.generator);
    places[point] = points.push(point);
  }
  steps.push(step);
}

/** g, divided by the element that takes the orbit's first point to the one at `place`. */
function divide(g: Permutation, place: number, { points, steps, inverses }: Orbit): Permutation {
  const quotient = g.slice();
  for (let i = steps.length - 1, unit = points.length; i >= 0; i--) {
    unit /= steps[i].prime;
    const exponent = Math.floor(place / unit) % steps[i].prime;
    if (exponent === 0) continue;
    inverses[i] ??= inverse(steps[i].generator);
    if (exponent > FEW_PRODUCTS) multiplyInto(quotient, quotient, power(inverses[i], exponent));
    else for (let e = 0; e < exponent; e++) multiplyInto(quotient, quotient, inverses[i]);
  }
  return trustedPermutation(quotient);
}

function firstMoved(g: Permutation, { size, image }: PointAction): number {
  for (let point = 0; point < size; point++) if (image(point, g) !== point) return point;
  return -1;
}

/**
 * Splits a polycyclic sequence into one of the action's kernel, or of the stabilizer of `point` if that is given, and
 * the steps that are lost, lowest first. Cost: a few products for each step that acts.
 */
export function splitSequence(
  steps: readonly PrimeStep[],
  action: PointAction,
  point: number | undefined,
): { subgroup: PrimeStep[]; layers: PrimeStep[] } {
  const orbits = point === undefined ? [] : [orbitOf(point, action.size)];
  const subgroup: PrimeStep[] = [];
  const layers: PrimeStep[] = [];
  for (let i = steps.length - 1; i >= 0; i--) {
    let { generator } = steps[i];
    let left: Orbit | undefined;
    for (let level = 0; level < orbits.length && !left; level++) {
      const orbit = orbits[level];
      const place = orbit.places[action.image(orbit.points[0], generator)] - 1;
      if (place < 0) left = orbit;
      else if (place > 0) generator = divide(generator, place, orbit);
    }
    const moved = left || point !== undefined ? -1 : firstMoved(generator, action);
    if (moved >= 0) {
      left = orbitOf(moved, action.size);
      orbits.push(left);
    }
    const step = generator === steps[i].generator ? steps[i] : { generator, prime: steps[i].prime };
    if (left) extend(left, step, action);
    (left ? layers : subgroup).push(step);
  }
  return { subgroup: subgroup.reverse(), layers };
}

/** From a polycyclic sequence of a group, one of a point's stabilizer. Cost: about log degree products for each step. */
export function polycyclicStabilizer(steps: readonly PrimeStep[], point: number): PrimeStep[] {
  if (steps.length === 0) return [];
  const size = steps[0].generator.length;
  checkPoint(point, size);
  return splitSequence(steps, { size, image: naturalImage }, point).subgroup;
}
