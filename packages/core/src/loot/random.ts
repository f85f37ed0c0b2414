/** A uniform number in [0, 1). */
export type Random = () => number;

const WORDS = 2048;

/** 53 random bits a call. Asking the system costs about the same for one number as for many. */
export function bufferedRandom(fill: (words: Uint32Array) => void): Random {
  const words = new Uint32Array(WORDS);
  let next = WORDS;
  return () => {
    if (next === WORDS) {
      fill(words);
      next = 0;
    }
    const high = (words[next] ?? 0) >>> 5;
    const low = (words[next + 1] ?? 0) >>> 6;
    next += 2;
    return (high * 2 ** 26 + low) / 2 ** 53;
  };
}
