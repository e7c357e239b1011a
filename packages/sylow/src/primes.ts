import { elementOrder, inputError, isPrime, type Permutation, power, valuation } from "@permgroup/perm-core";

/** A set π of primes. For Sylow subgroups it is one prime. */
export type Primes = readonly number[];

export function checkPrime(p: number): void {
  if (isPrime(p)) return;
  const shown = typeof p === "string" ? JSON.stringify(p) : String(p);
  const cause = Number.isInteger(p) && !Number.isSafeInteger(p) ? "is too large to be held exactly" : "is not a prime";
  throw inputError("not-a-prime", `p must be a prime, and ${shown} ${cause}`);
}

/** The largest divisor of n whose prime factors lie in π. */
export function piPart(n: bigint, primes: Primes): bigint {
  let part = 1n;
  for (const p of primes) part *= BigInt(p) ** BigInt(valuation(n, p));
  return part;
}

export function isCoprime(n: number, primes: Primes): boolean {
  for (const p of primes) if (n % p === 0) return false;
  return true;
}

/** The power of g that has order p, if p divides the order of g. */
export function powerOfOrder(g: Permutation, p: number): Permutation | undefined {
  const size = elementOrder(g);
  return size % BigInt(p) === 0n ? power(g, size / BigInt(p)) : undefined;
}
