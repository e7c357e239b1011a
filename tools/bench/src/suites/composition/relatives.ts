// Composition series of the workloads' relatives: other primes, dimensions, tops and bottoms, and proper subgroups.
import {
  agl,
  alternating,
  asl,
  cyclic,
  diagonal,
  dihedral,
  frobenius,
  iteratedWreath,
  mathieu,
  onSubsets,
  pgl,
  productWreath,
  psl,
  rubiksCube,
  sl,
  symmetric,
  wreath,
} from "@permgroup/constructions";
import type { Group, RandomSource } from "@permgroup/perm-core";
import type { Suite } from "../../suite.ts";
import { randomSubgroup } from "./operations.ts";
import { type Tier, tierSuites } from "./workloads.ts";

const RELATIVES: Readonly<Record<string, Tier>> = {
  "deep-relatives": {
    description: "other long bases, with subgroups of wreath products",
    heavy: true,
    groups: {
      "alt-700": (): Group => alternating(700),
      "s7-wr-a30": (): Group => wreath(symmetric(7), alternating(30)),
      "psl-2-7-wr-d30": (): Group => wreath(psl(2, 7), dihedral(30)),
      "s30-wr-psl-3-2": (): Group => wreath(symmetric(30), psl(3, 2)),
      "frobenius-11-5-wr-s25": (): Group => wreath(frobenius(11, 5), symmetric(25)),
      "c2-wr-s120": (): Group => wreath(cyclic(2), symmetric(120)),
      "s3-wr-psl-2-101": (): Group => wreath(symmetric(3), psl(2, 101)),
      "sylow3-sym243": (): Group => iteratedWreath(cyclic(3), 5),
      "sylow2-sym512": (): Group => iteratedWreath(cyclic(2), 9),
      "s3-tower-243": (): Group => iteratedWreath(symmetric(3), 5),
      "a5-tower-125": (): Group => iteratedWreath(alternating(5), 3),
      "in-s6-wr-s40": (random: RandomSource): Group =>
        randomSubgroup(wreath(symmetric(6), symmetric(40)), [2, 2], random),
      "in-s4-wr-s60": (random: RandomSource): Group =>
        randomSubgroup(wreath(symmetric(4), symmetric(60)), [1, 1], random),
      "in-s4-tower-256": (random: RandomSource): Group =>
        randomSubgroup(iteratedWreath(symmetric(4), 4), [1, 1], random),
      "in-sylow2-sym256": (random: RandomSource): Group =>
        randomSubgroup(iteratedWreath(cyclic(2), 8), [1, 1, 1], random),
      "cube-5": (): Group => rubiksCube(5),
      "s40-on-triples": (): Group => onSubsets(symmetric(40), 3),
    },
  },
  "wide-relatives": {
    description: "other groups of degree 10^3 to 10^5",
    heavy: true,
    groups: {
      "psl-6-5": (): Group => psl(6, 5),
      "psl-4-13": (): Group => psl(4, 13),
      "psl-3-61": (): Group => psl(3, 61),
      "psl-12-2": (): Group => psl(12, 2),
      "pgl-4-17": (): Group => pgl(4, 17),
      "psl-2-3001": (): Group => psl(2, 3001),
      "psl-5-9": (): Group => psl(5, 9),
      "asl-7-3": (): Group => asl(7, 3),
      "agl-5-5": (): Group => agl(5, 5),
      "asl-3-17": (): Group => asl(3, 17),
      "asl-2-101": (): Group => asl(2, 101),
      "asl-6-4": (): Group => asl(6, 4),
      "sl-4-13": (): Group => sl(4, 13),
      "diagonal-psl-2-23": (): Group => diagonal(psl(2, 23)),
      "diagonal-a8": (): Group => diagonal(alternating(8)),
      "m24-on-4-sets": (): Group => onSubsets(mathieu(24), 4),
      "psl-2-151-on-pairs": (): Group => onSubsets(psl(2, 151), 2),
      "m11-wr-s4": (): Group => productWreath(mathieu(11), symmetric(4)),
      "c3-wr-a9": (): Group => productWreath(cyclic(3), alternating(9)),
      "d6-wr-a5": (): Group => productWreath(dihedral(6), alternating(5)),
      "in-s7-wr-s5": (random: RandomSource): Group =>
        randomSubgroup(productWreath(symmetric(7), symmetric(5)), [1, 1], random),
    },
  },
  "million-relatives": {
    description: "other groups of degree 10^5 to 10^6",
    heavy: true,
    groups: {
      "psl-5-31": (): Group => psl(5, 31),
      "psl-8-7": (): Group => psl(8, 7),
      "psl-19-2": (): Group => psl(19, 2),
      "pgl-3-991": (): Group => pgl(3, 991),
      "psl-3-729": (): Group => psl(3, 729),
      "asl-2-997": (): Group => asl(2, 997),
      "agl-3-89": (): Group => agl(3, 89),
      "asl-6-7": (): Group => asl(6, 7),
      "asl-12-3": (): Group => asl(12, 3),
      "asl-19-2": (): Group => asl(19, 2),
      "asl-3-81": (): Group => asl(3, 81),
      "diagonal-a9": (): Group => diagonal(alternating(9)),
      "a40-on-5-sets": (): Group => onSubsets(alternating(40), 5),
      "psl-2-29-wr-a4": (): Group => productWreath(psl(2, 29), alternating(4)),
      "c3-wr-a12": (): Group => productWreath(cyclic(3), alternating(12)),
      "d6-wr-a7": (): Group => productWreath(dihedral(6), alternating(7)),
      "in-s5-wr-s8": (random: RandomSource): Group =>
        randomSubgroup(productWreath(symmetric(5), symmetric(8)), [1, 1], random),
    },
  },
};

const GUARDED: readonly string[] = [
  "in-s4-wr-s60",
  "psl-12-2",
  "psl-5-9",
  "asl-6-4",
  "sl-4-13",
  "c3-wr-a9",
  "d6-wr-a5",
];

export const relativeSuites: Suite[] = tierSuites(RELATIVES, GUARDED);
