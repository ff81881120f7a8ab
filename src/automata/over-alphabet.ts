import { type Alphabet, columnFinder, mergeAlphabets, sameAlphabet } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import type { Dfa } from "./dfa.js";

/** The words of `dfa` that `alphabet` can spell. States keep their numbers; new letters lead to an added trap. */
export function overAlphabet(dfa: Dfa, alphabet: Alphabet, budget: Budget = new Budget()): Dfa {
  if (sameAlphabet(dfa.alphabet, alphabet)) return dfa;
  const columns = alphabet.map(columnFinder(dfa.alphabet));
  const trap = dfa.size;
  const size = columns.includes(-1) ? trap + 1 : trap;
  budget.allowCells(size * columns.length);
  const next = new Int32Array(size * columns.length).fill(trap);
  for (let state = 0; state < dfa.size; state++) {
    for (let letter = 0; letter < columns.length; letter++) {
      if (columns[letter] < 0) continue;
      next[state * columns.length + letter] = dfa.next[state * dfa.alphabet.length + columns[letter]];
    }
  }
  const accepting = new Uint8Array(size);
  accepting.set(dfa.accepting);
  return { alphabet, size, next, accepting };
}

/** The same two languages, over one alphabet. */
export function align(left: Dfa, right: Dfa, budget: Budget): [Dfa, Dfa] {
  if (sameAlphabet(left.alphabet, right.alphabet)) return [left, right];
  const alphabet = mergeAlphabets(left.alphabet, right.alphabet);
  return [overAlphabet(left, alphabet, budget), overAlphabet(right, alphabet, budget)];
}
