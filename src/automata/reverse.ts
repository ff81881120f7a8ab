import type { Budget } from "../core/budget.js";
import type { Dfa } from "./dfa.js";
import { EPSILON, type Nfa, NfaBuilder } from "./nfa.js";

/** An NFA for the words of `dfa` read backwards. States keep their numbers, and a new last one starts. O(k n). */
export function reverse({ alphabet, size, next, accepting }: Dfa, budget: Budget): Nfa {
  const nfa = new NfaBuilder(alphabet, budget);
  nfa.addStates(size + 1);
  for (let state = 0; state < size; state++) {
    if (accepting[state]) nfa.addArrow(size, EPSILON, state);
    for (let letter = 0; letter < alphabet.length; letter++) {
      nfa.addArrow(next[state * alphabet.length + letter], letter, state);
    }
  }
  return nfa.build(size, [0]);
}
