import type { Word } from "../core/word.js";
import { Closure } from "./closure.js";
import type { Nfa } from "./nfa.js";

/** The states that `nfa` is in before `word` and after each of its letters. It stops once none is left. */
export function* simulate(nfa: Nfa, word: Word, from: number = nfa.start): Generator<Int32Array> {
  const closure = new Closure(nfa);
  closure.add(from);
  for (let read = 0; ; read++) {
    const current = closure.states.slice(0, closure.length).sort();
    yield current;
    if (read === word.length || current.length === 0) return;
    closure.clear();
    for (const state of current) {
      for (let arrow = nfa.firstArrow[state]; arrow < nfa.firstArrow[state + 1]; arrow++) {
        if (word[read] >= 0 && nfa.label[arrow] === word[read]) closure.add(nfa.target[arrow]);
      }
    }
  }
}
