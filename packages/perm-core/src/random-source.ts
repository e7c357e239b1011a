/** Returns a uniform integer from 0 to `bound` − 1, for a bound up to 2^32. */
export type RandomSource = (bound: number) => number;

/**
 * A seeded stream of random integers, by Doty-Humphrey's sfc32. Not for cryptography. A generator that is linear over
 * GF(2), such as xorshift, would never leave a small subgroup of a large elementary abelian 2-group.
 */
export function randomSource(seed: number): RandomSource {
  const state = Int32Array.of(0, seed, Math.floor(seed / 2 ** 32), 1);
  function next(bound: number): number {
    const result = (state[0] + state[1] + state[3]++) | 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return Math.floor(((result >>> 0) / 2 ** 32) * bound);
  }
  for (let i = 0; i < 15; i++) next(1);
  return next;
}
