import {
  type Context,
  contextOf,
  inputError,
  internalError,
  isPermGroupError,
  type Options,
  type Permutation,
} from "@permgroup/perm-core";
import { automorphismsBySeries, isomorphismsBySeries, type SeriesMethod } from "./luks/without-series.ts";
import { type Automorphisms, searchAutomorphisms } from "./search/automorphisms.ts";
import { firstDifference } from "./search/invariants.ts";
import { NO_MAP, searchIsomorphism } from "./search/isomorphism.ts";
import { type Profile, profileOf } from "./search/profile.ts";
import { rootOf } from "./search/refinement.ts";
import { isIsomorphism, keepsColours } from "./table/maps.ts";
import { type SeriesLike, toSeries } from "./table/series.ts";
import { shown, type TableLike, toTable } from "./table/table.ts";

/** `auto` is the quick search. The others are Luks's, and take polynomial time when the series are fixed. */
export type TableMethod = "auto" | SeriesMethod;

export interface AutomorphismOptions extends Options {
  /** A composition series, each of whose terms must be kept. */
  readonly series?: SeriesLike;
  readonly method?: TableMethod;
}

export interface IsomorphismOptions extends Options {
  /** A composition series of each group. The terms of the first must be mapped onto those of the second. */
  readonly series?: readonly [SeriesLike, SeriesLike];
  readonly method?: TableMethod;
}

/** A proved "no", with a reason such as "15 elements of order 2 against 7". */
export interface NotIsomorphic {
  readonly isomorphic: false;
  readonly reason: string;
}

/** `map` lists the images of the first table's elements. */
export interface Isomorphism {
  readonly isomorphic: true;
  readonly map: Permutation;
}

/** Every isomorphism: an automorphism of the first table, followed by `map`. */
export interface IsomorphismCoset extends Isomorphism {
  readonly automorphisms: Automorphisms;
}

function methodOf({ method = "auto" }: { readonly method?: TableMethod }): TableMethod {
  if (method === "auto" || method === "bottom-up" || method === "top-down") return method;
  throw inputError("bad-method", `the method must be auto, bottom-up or top-down, not ${shown(method)}`);
}

function toProfile(input: TableLike, series: SeriesLike | undefined, context: Context): Profile {
  const table = toTable(input, context);
  return profileOf(table, series === undefined ? undefined : toSeries(table, series));
}

function toProfiles(a: TableLike, b: TableLike, { series }: IsomorphismOptions, context: Context): [Profile, Profile] {
  if (series !== undefined && !(series?.length === 2 && Array.isArray(series[0]) && Array.isArray(series[1]))) {
    throw inputError("not-a-composition-series", "give two series, one for each table");
  }
  function named(which: string, table: TableLike, terms: SeriesLike | undefined): Profile {
    try {
      return toProfile(table, terms, context);
    } catch (error) {
      if (isPermGroupError(error) && error.kind === "input") error.message = `${which} group: ${error.message}`;
      throw error;
    }
  }
  return [named("first", a, series?.[0]), named("second", b, series?.[1])];
}

/** The last check of every map that is returned. */
function checked(a: Profile, b: Profile, map: Permutation): Permutation {
  if (isIsomorphism(a.table, b.table, map) && keepsColours(map, a.depths, b.depths)) return map;
  throw internalError("a map that was found is no isomorphism");
}

function automorphismsOf(profile: Profile, method: TableMethod, context: Context): Automorphisms {
  const found =
    method === "auto"
      ? searchAutomorphisms(profile, rootOf(profile), context)
      : automorphismsBySeries(profile, method, context);
  for (const map of found.generators) checked(profile, profile, map);
  return found;
}

/** An isomorphism, with the automorphisms if the method finds them on its way. */
function compare(
  a: Profile,
  b: Profile,
  method: TableMethod,
  context: Context,
): NotIsomorphic | (Isomorphism & Partial<IsomorphismCoset>) {
  const no = (reason: string): NotIsomorphic => ({ isomorphic: false, reason });
  if (a.table.order !== b.table.order) return no(`order ${a.table.order} against ${b.table.order}`);
  if (method === "auto") {
    const found = searchIsomorphism(a, b, context);
    return typeof found === "string" ? no(found) : { isomorphic: true, map: checked(a, b, found) };
  }
  const found = isomorphismsBySeries(a, b, method, context);
  if (!found) return no(firstDifference(a, b) ?? NO_MAP);
  for (const map of found.automorphisms?.generators ?? []) checked(a, a, map);
  return { isomorphic: true, map: checked(a, b, found.map), automorphisms: found.automorphisms };
}

/** Generators and the order of the automorphism group, or of the automorphisms that keep a series. */
export function automorphisms(table: TableLike, options: AutomorphismOptions = {}): Automorphisms {
  const context = contextOf(options);
  return automorphismsOf(toProfile(table, options.series, context), methodOf(options), context);
}

/** An isomorphism from `a` to `b`, which matches the series if they are given, or the reason why there is none. */
export function isomorphism(a: TableLike, b: TableLike, options: IsomorphismOptions = {}): Isomorphism | NotIsomorphic {
  const context = contextOf(options);
  const found = compare(...toProfiles(a, b, options, context), methodOf(options), context);
  return found.isomorphic ? { isomorphic: true, map: found.map } : found;
}

/** As `isomorphism`, but returns them all, as a coset. With series and one of Luks's methods, this is CompSeriesIso. */
export function isomorphismCoset(
  a: TableLike,
  b: TableLike,
  options: IsomorphismOptions = {},
): IsomorphismCoset | NotIsomorphic {
  const context = contextOf(options);
  const method = methodOf(options);
  const [first, second] = toProfiles(a, b, options, context);
  const found = compare(first, second, method, context);
  if (!found.isomorphic) return found;
  return { ...found, automorphisms: found.automorphisms ?? automorphismsOf(first, method, context) };
}
