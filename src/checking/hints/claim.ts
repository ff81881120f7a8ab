// Hints say where to look, and never what to draw.
import type { Alphabet } from "../../core/alphabet.js";
import { clipped } from "../../core/phrases.js";
import { showWord, type Word, wordText } from "../../core/word.js";
import type { Hint } from "../finding.js";

/** A hint, with the words that it vouches for. */
export interface Claim {
  readonly hint: Hint;
  readonly words: readonly Word[];
}

/** A word as a hint quotes it: `ab`, or `a·b` if it is given in parts. */
export function quotedWord(alphabet: Alphabet, ...parts: Word[]): string {
  return `\`${parts.map((part) => clipped(showWord(wordText(alphabet, part), alphabet))).join("·")}\``;
}
