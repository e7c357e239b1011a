/** Returns a uniform integer from 0 to `bound` − 1, for a bound up to 2^32. */
export type RandomSource = (bound: number) => number;

/** A seeded stream of random integers (Marsaglia's xorshift128). Not for cryptography. */
export function randomSource(seed: number): RandomSource {
  const state = Int32Array.of(seed, Math.floor(seed / 2 ** 32), 0x6a09e667, 0x3c6ef372);
  // Xorshift is linear, so the multiplications keep the streams of nearby seeds apart.
  for (let i = 0; i < 12; i++) {
    const mixed = Math.imul(state[i & 3] ^ (state[i & 3] >>> 15), 0x2c1b3c6d) + i;
    state[(i + 1) & 3] ^= mixed ^ (mixed >>> 13);
  }
  return (bound: number): number => {
    const t = state[0] ^ (state[0] << 11);
    state[0] = state[1];
    state[1] = state[2];
    state[2] = state[3];
    state[3] ^= (state[3] >>> 19) ^ t ^ (t >>> 8);
    return Math.floor(((state[3] >>> 0) / 2 ** 32) * bound);
  };
}
