import { type PlainGroup, plainGroup } from "@permgroup/harness";
import { actionImage, actionOnPoints, elementOrder, factorize, orbits, power, toGroup } from "@permgroup/perm-core";

/** The group without one orbit, without one generator, or with a power in place of a generator. */
export function* smallerGroups(input: PlainGroup): Generator<PlainGroup> {
  const group = toGroup(input);
  const parts = orbits(group);
  for (let i = 0; parts.length > 1 && i < parts.length; i++) {
    yield plainGroup(actionImage(group, actionOnPoints(group.degree, parts.toSpliced(i, 1).flat())));
  }
  yield* smallerSubgroups(input);
}

/** The same without dropping points, for inputs that refer to them. */
export function* smallerSubgroups(input: PlainGroup): Generator<PlainGroup> {
  const { degree, generators } = toGroup(input);
  for (let i = 0; i < generators.length; i++) yield plainGroup({ degree, generators: generators.toSpliced(i, 1) });
  for (const [i, g] of generators.entries()) {
    for (const prime of factorize(elementOrder(g)).keys()) {
      yield plainGroup({ degree, generators: generators.with(i, power(g, prime)) });
    }
  }
}
