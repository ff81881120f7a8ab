export const DEFAULT_SEED = 1;

/** Uniform in [0, 1). */
export type Random = () => number;

/** A Weyl sequence through an integer hash: the same numbers from the same seed on every machine. */
export function seededRandom(seed: number): Random {
  let state = scramble(seed);
  return () => {
    state = (state + 0x9e3779b9) | 0;
    return (scramble(state) >>> 0) / 2 ** 32;
  };
}

/** Spreads the bits of a 32-bit integer, with MurmurHash3's finalising constants. */
export function scramble(value: number): number {
  const first = Math.imul(value ^ (value >>> 16), 0x85ebca6b);
  const second = Math.imul(first ^ (first >>> 13), 0xc2b2ae35);
  return second ^ (second >>> 16);
}

export function randomBelow(random: Random, bound: number): number {
  return Math.floor(random() * bound);
}
