import { type Alphabet, columnFinder } from "../core/alphabet.js";
import { splitWord, type Word } from "../core/word.js";

/** A complete deterministic automaton. State 0 starts. */
export interface Dfa {
  readonly alphabet: Alphabet;
  /** The number of states. */
  readonly size: number;
  /** Total. The target of `state` on letter `i` is at `state * alphabet.length + i`. */
  readonly next: Int32Array;
  /** 1 for each accepting state, else 0. */
  readonly accepting: Uint8Array;
}

/** The state that `word` leads to. */
export function run(dfa: Dfa, word: Word, from = 0): number {
  const width = dfa.alphabet.length;
  let state = from;
  for (const column of word) state = dfa.next[state * width + column];
  return state;
}

export function acceptsWord(dfa: Dfa, word: Word): boolean {
  return dfa.accepting[run(dfa, word)] === 1;
}

/** Whether `dfa` accepts a word, given as text or as its letters. A letter outside the alphabet rejects. */
export function accepts(dfa: Dfa, word: string | readonly string[]): boolean {
  const letters = typeof word === "string" ? splitWord(dfa.alphabet, word) : word;
  const columns = letters.map(columnFinder(dfa.alphabet));
  return !columns.includes(-1) && acceptsWord(dfa, columns);
}
