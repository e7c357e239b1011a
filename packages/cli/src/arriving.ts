// The library functions that the operations call, with their types.
import type { Group, Options, Permutation } from "@permgroup/perm-core";
import * as sims from "@permgroup/schreier-sims";
import * as structure from "@permgroup/structure";

export interface Factor {
  readonly name: string;
  readonly order: bigint;
}
type Methodical = Options & { method: "auto" | "kantor" | "luks" };

export const {
  order,
  contains,
  isSubgroup,
  isNormal,
  randomElements,
  pointwiseStabilizer,
  derivedSubgroup,
  derivedSeries,
  lowerCentralSeries,
} = sims as unknown as {
  order(group: Group, o: Options): bigint;
  contains(group: Group, g: Permutation, o: Options): boolean;
  isSubgroup(group: Group, sub: Group, o: Options): boolean;
  isNormal(group: Group, sub: Group, o: Options): boolean;
  randomElements(group: Group, o: Options): () => Permutation;
  pointwiseStabilizer(group: Group, points: number[], o: Options): Group;
  derivedSubgroup(group: Group, o: Options): Group;
  derivedSeries(group: Group, o: Options): Group[];
  lowerCentralSeries(group: Group, o: Options): Group[];
};

export const { isSimple, compositionFactors, compositionSeries } = structure as unknown as {
  isSimple(group: Group, o: Methodical): boolean;
  compositionFactors(group: Group, o: Methodical): Factor[];
  compositionSeries(group: Group, o: Methodical): { series: Group[]; factors: Factor[] };
};
