// Random groups, built by GAP so that they owe nothing to the code under test.
import { type RandomSource, randomSource } from "@permgroup/perm-core";
import { disguise, plainGroup } from "./disguise.ts";
import type { Gap } from "./gap.ts";

export interface PlainGroup {
  readonly degree: number;
  readonly generators: number[][];
}

export const GROUP_KINDS = [
  "transitive",
  "primitive",
  "wreath",
  "productAction",
  "subdirect",
  "affine",
  "cosets",
  "perfect",
  "regular",
] as const;

export type GroupKind = (typeof GROUP_KINDS)[number];

// Each kind takes the largest degree n. It may overshoot or return fail, and is then asked again.
const DEFINITIONS: string = `
PermgroupKinds := rec();;
PermgroupSubgroup := function(G)
  local element;
  element := function()
    local g;
    g := PseudoRandom(G);
    if Random(1, 3) = 1 then return g ^ Random(DivisorsInt(Order(g))); fi;
    return g;
  end;
  return Group(List([1 .. Random([1, 2, 2, 2, 2, 3, 3, 4])], i -> element()), ());
end;;
PermgroupKinds.transitive := function(n)
  local d;
  d := Random(2, Minimum(n, 23));
  return TransitiveGroup(d, Random(1, NrTransitiveGroups(d)));
end;;
PermgroupKinds.primitive := function(n)
  local d, count;
  d := Random(2, Minimum(n, 4095));
  count := NrPrimitiveGroups(d);
  # The last two are the giants, which would crowd out the rest.
  if d > 100 or (d > 4 and Random(1, 8) > 1) then count := count - 2; fi;
  if count < 1 then return fail; fi;
  return PrimitiveGroup(d, Random(1, count));
end;;
PermgroupKinds.wreath := function(n)
  local G, room;
  G := PermgroupKinds.transitive(Maximum(2, Minimum(QuoInt(n, 2), 10)));
  repeat
    room := QuoInt(n, LargestMovedPoint(G));
    if room >= 2 then G := WreathProduct(G, PermgroupKinds.transitive(Minimum(room, 8))); fi;
  until room < 4 or Random(1, 3) > 1;
  return PermgroupSubgroup(G);
end;;
PermgroupKinds.productAction := function(n)
  local bottom, room;
  bottom := PermgroupKinds.transitive(Maximum(2, RootInt(n, Random(2, 3))));
  room := Minimum(LogInt(n, LargestMovedPoint(bottom)), 7);
  if room < 2 then return fail; fi;
  return PermgroupSubgroup(WreathProductProductAction(bottom, PermgroupKinds.transitive(room)));
end;;
PermgroupKinds.subdirect := function(n)
  local parts, G, orbit, m;
  parts := List([1 .. Random(1, 3)], i -> PermgroupKinds.transitive(Maximum(2, Minimum(QuoInt(n, 2), 12))));
  G := PermgroupSubgroup(DirectProduct(List([1 .. Random(2, 4)], i -> Random(parts))));
  if Random(1, 3) > 1 or IsTrivial(G) then return G; fi;
  # Repeats one orbit, which gives a diagonal.
  orbit := Orbit(G, Random(MovedPoints(G)));
  m := LargestMovedPoint(G);
  return Group(List(GeneratorsOfGroup(G),
    g -> PermList(Concatenation(ListPerm(g, m), m + ListPerm(Permutation(g, orbit), Length(orbit))))));
end;;
PermgroupKinds.affine := function(n)
  local q, d, vectors, linear;
  q := Random([2, 2, 2, 3, 3, 4, 5, 7, 8, 9, 11, 13]);
  if q > n then return fail; fi;
  d := Maximum(Random(1, LogInt(n, q)), Random(1, LogInt(n, q)));
  vectors := AsSSortedList(GF(q) ^ d);
  linear := GeneratorsOfGroup(PermgroupSubgroup(Action(GL(d, q), vectors, OnRight)));
  return Group(Concatenation(linear, [Permutation(Random(vectors), vectors, \\+)]));
end;;
PermgroupKinds.cosets := function(n)
  local G, H, larger, tries;
  G := PermgroupKinds.(Random(["transitive", "primitive", "subdirect", "wreath"]))(14);
  if G = fail or Size(G) > 10 ^ 7 then return fail; fi;
  H := TrivialSubgroup(G);
  for tries in [1 .. 12] do
    larger := ClosureGroup(H, Random(G) ^ Random([1, 1, 2, 3, 4, 6]));
    if Index(G, larger) > 4 then H := larger; fi;
    if Index(G, H) <= n then return Action(G, RightTransversal(G, H), OnRight); fi;
  od;
  return fail;
end;;
PermgroupKinds.perfect := function(n)
  local size;
  size := Random(Filtered(SizesPerfectGroups(), s -> s > 1 and s < 60000));
  return PerfectGroup(IsPermGroup, size, Random(1, NumberPerfectGroups(size)));
end;;
PermgroupKinds.regular := function(n)
  local size, G;
  size := Random(2, Minimum(n, 255));
  G := SmallGroup(size, Random(1, NrSmallGroups(size)));
  return Action(G, AsList(G), OnRight);
end;;
PermgroupRandomGroup := function(kind, n, condition)
  local G, tries;
  for tries in [1 .. 2000] do
    G := PermgroupKinds.(kind)(n);
    if G <> fail and LargestMovedPoint(G) <= n and condition(G) then return G; fi;
  od;
  Error("found no such group of the kind ", kind);
end;;`;

/** The permutation group that a GAP expression gives, on the points up to its largest moved one. */
export function groupFromGap(gap: Gap, expression: string, statements: string = ""): Promise<PlainGroup> {
  return gap.value<PlainGroup>(
    `${statements} permgroupG := ${expression};; permgroupN := Maximum(1, LargestMovedPoint(permgroupG));;`,
    "rec(degree := permgroupN, generators := List(GeneratorsOfGroup(permgroupG), g -> ListPerm(g, permgroupN) - 1))",
  );
}

/**
 * A disguised random group of degree at most `maxDegree` (16 or more suits every kind), which depends on `random`
 * alone. `condition` is a GAP function that it must satisfy, such as `IsSolvableGroup`.
 */
export async function randomGroup(
  gap: Gap,
  random: RandomSource,
  maxDegree: number = 64,
  kinds: readonly GroupKind[] = GROUP_KINDS,
  condition: string = "ReturnTrue",
): Promise<PlainGroup> {
  await gap.define(DEFINITIONS);
  const seed = random(2 ** 27);
  const group = await groupFromGap(
    gap,
    `PermgroupRandomGroup("${kinds[random(kinds.length)]}", ${maxDegree}, ${condition})`,
    `Reset(GlobalMersenneTwister, ${seed});; Reset(GlobalRandomSource, ${seed});;`,
  );
  return plainGroup(disguise(group, randomSource(seed)));
}
