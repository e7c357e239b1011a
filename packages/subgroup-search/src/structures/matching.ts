// Elements of a subgroup H whose conjugates a search can name. Let B be the base among the fixed points and Z the points
// that its stabilizer fixes. If h maps B into Z, then B^h determines what h does on Z; so once the images of B and B^h
// are chosen, so is the action of the conjugate of h on the image of Z.
import { inverse, multiply, type Permutation, type RandomSource, trustedPermutation } from "@permgroup/perm-core";
import {
  advance,
  elementOf,
  type Frame,
  generatorsOf,
  imageIn,
  isTrivial,
  orbitsOf,
  type Step,
} from "../backtrack/stabilizer-tree.ts";

/** A fixed point that the stabilizer of the earlier ones moves. */
export interface BasePoint {
  readonly point: number;
  readonly above: Frame;
  readonly step: Step;
}

/** The base among the fixed points, and its stabilizer. */
export interface Based {
  readonly base: readonly BasePoint[];
  readonly frame: Frame;
}

const DEEPEST_LEVELS = 3;

/** Marks the points of Z. */
function fixedByStabilizer({ frame }: Based): Int32Array {
  const { cellOf, starts } = orbitsOf(frame.stabilizer);
  return elementOf(frame).map((image: number): number =>
    Number(starts[cellOf[image] + 1] - starts[cellOf[image]] === 1),
  );
}

/** The frame that fixes some points, if H maps the first points of the base to them. */
export function frameFor({ base }: Based, images: readonly number[]): Frame | undefined {
  let level = 0;
  while (level < images.length - 1 && images[level] === base[level].point) level++;
  let frame = base[level].above;
  for (; level < images.length; level++) {
    const image = imageIn(frame, images[level]);
    if (!base[level].step.tree.edges[image]) return undefined;
    frame = advance(frame, base[level].step, image);
  }
  return frame;
}

/** The action on Z of the elements that map the base to the given points; the identity elsewhere. */
export function actionWithImages(based: Based, images: readonly number[]): Permutation | undefined {
  const sifted = frameFor(based, images);
  if (!sifted) return undefined;
  const h: Int32Array = multiply(elementOf(based.frame), inverse(elementOf(sifted)));
  if (isTrivial(based.frame.stabilizer)) return trustedPermutation(h);
  const inZ = fixedByStabilizer(based);
  for (let point = 0; point < h.length; point++) {
    if (!inZ[point]) h[point] = point;
    else if (!inZ[h[point]]) return undefined;
  }
  return trustedPermutation(h);
}

/** The images in Z of the base under a random element whose first move is at a level. Tries `points` in their order. */
function randomImages({ base }: Based, level: number, points: readonly number[]): number[] | undefined {
  const images = base.slice(0, level).map(({ point }: BasePoint): number => point);
  let frame = base[level].above;
  for (const { point, step } of base.slice(level)) {
    const next = points.find(
      (y: number): boolean => step.tree.edges[imageIn(frame, y)] !== 0 && (y !== point || images.length > level),
    );
    if (next === undefined) return undefined;
    frame = advance(frame, step, imageIn(frame, next));
    images.push(next);
  }
  return images;
}

/**
 * The images B^h for some elements h. Those that fix most of the base come first, since they have few conjugates to
 * choose from. Points that are already fixed are preferred, since they cost no branching.
 */
export function imagesToMatch(based: Based, isFixed: (point: number) => boolean, random: RandomSource): number[][] {
  const { base, frame } = based;
  const inZ = fixedByStabilizer(based);
  const [fixed, free]: number[][] = [[], []];
  for (let point = 0; point < inZ.length; point++) if (inZ[point]) (isFixed(point) ? fixed : free).push(point);
  const turned = (list: number[], by: number = random(list.length)): number[] => [
    ...list.slice(by),
    ...list.slice(0, by),
  ];
  const found = new Map<string, number[]>();
  const levels = [...base.keys()].slice(-DEEPEST_LEVELS).reverse();
  for (const level of base.length > DEEPEST_LEVELS ? [...levels, random(base.length), 0] : levels) {
    for (const points of [
      [...turned(fixed), ...turned(free)],
      [...turned(free), ...turned(fixed)],
    ]) {
      const images = randomImages(based, level, points);
      if (images) found.set(images.join(), images);
    }
  }
  const generators = isTrivial(frame.stabilizer) ? generatorsOf(base[0].above.stabilizer) : [];
  return [
    ...found.values(),
    ...generators.map((h: Permutation): number[] => base.map(({ point }: BasePoint): number => h[point])),
  ];
}
