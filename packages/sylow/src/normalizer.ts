import {
  type Context,
  commonDegree,
  contextOf,
  type Group,
  type GroupLike,
  inputError,
  inverse,
  multiply,
  type Options,
  type Permutation,
} from "@permgroup/perm-core";
import { isNormal, order, trustedSubgroup } from "@permgroup/schreier-sims";
import { primesOfHall } from "./hall.ts";
import { hallStep } from "./solve.ts";
import { conjugateAll } from "./step.ts";

/** N_G(P) for a Sylow subgroup P of a normal subgroup K. By the Frattini argument it covers G/K. */
function normalizerOver(group: Group, normal: Group, sylow: Group, context: Context): Group {
  const primes = primesOfHall(normal, sylow, "Sylow", "the subgroup", context);
  if (primes.length === 0) return group;
  const step = hallStep(normal, primes, context);
  const count = step.index / step.fixedCosets(step.generators);
  if (count === 1n) return group;
  const correct = (g: Permutation): Permutation => multiply(g, step.place(conjugateAll(step.generators, g)));
  const generators = [...step.normalizer(), ...(group === normal ? [] : group.generators.map(correct))];
  const back = inverse(step.place(sylow.generators));
  return trustedSubgroup(group, conjugateAll(generators, back), order(group, context) / count);
}

/** The normalizer of a Sylow subgroup. Polynomial time if the group is solvable. */
export function sylowNormalizer(input: GroupLike, sylow: GroupLike, options?: Options): Group {
  const [group, subgroup] = commonDegree(input, sylow);
  return normalizerOver(group, group, subgroup, contextOf(options));
}

/** The normalizer in the group of a Sylow subgroup of a normal subgroup. Polynomial time if that one is solvable. */
export function frattiniNormalizer(input: GroupLike, normal: GroupLike, sylow: GroupLike, options?: Options): Group {
  const context = contextOf(options);
  const [group, middle] = commonDegree(input, commonDegree(normal, sylow)[0]);
  if (!isNormal(group, middle, context))
    throw inputError("not-normal", "the second group is not a normal subgroup of the first");
  return normalizerOver(group, middle, commonDegree(group, sylow)[1], context);
}
