import type { Word } from "../core/word.js";

// Below this length, every stretch of a word is tried for removal; above it, only aligned ones.
const THOROUGH_LENGTH = 64;
const MOST_LETTERS_TRIED = 4_000_000;

/** Makes a failing word shorter, and then earlier in the alphabet, for as long as it still fails. */
export function shrink(word: Word, failing: (candidates: Word[]) => boolean[]): Word {
  let best = word;
  let tried = 0;
  for (let improved = true; improved; ) {
    improved = false;
    for (const candidates of simpler(best)) {
      tried += candidates.length * best.length;
      if (tried > MOST_LETTERS_TRIED) return best;
      const found = failing(candidates).indexOf(true);
      improved = found >= 0;
      if (!improved) continue;
      best = candidates[found];
      break;
    }
  }
  return best;
}

/** Batches of simpler words, the boldest first. */
function* simpler(word: Word): Generator<Word[]> {
  const thorough = word.length <= THOROUGH_LENGTH;
  for (let cut = word.length; cut > 0; cut = thorough || cut <= 8 ? cut - 1 : cut >> 1) {
    const stride = thorough ? 1 : Math.max(cut, Math.ceil(word.length / THOROUGH_LENGTH));
    const count = Math.floor((word.length - cut) / stride) + 1;
    yield Array.from({ length: count }, (_, index) => word.toSpliced(index * stride, cut));
  }
  if (!thorough) return;
  // Two letters far apart often cancel, as in a count of odd and even.
  yield word.flatMap((_, last) => word.slice(0, last).map((__, first) => word.toSpliced(last, 1).toSpliced(first, 1)));
  yield word.flatMap((letter, at) => (letter === 0 ? [] : [word.with(at, 0)]));
}
