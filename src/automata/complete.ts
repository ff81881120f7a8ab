import type { Budget } from "../core/budget.js";
import { EPSILON, forEachArrow, markedStates, type Nfa, NfaBuilder } from "./nfa.js";

/** The columns that `state` has an arrow on. */
export function lettersRead({ firstArrow, label }: Nfa, state: number): Set<number> {
  const columns = new Set(label.subarray(firstArrow[state], firstArrow[state + 1]));
  columns.delete(EPSILON);
  return columns;
}

/** Whether every state has an arrow on every letter. */
export function isComplete(nfa: Nfa): boolean {
  return distinctMoves(nfa) === nfa.size * nfa.alphabet.length;
}

/** Whether there is no ε-move, and no state has two arrows on one letter. */
export function isDeterministicNfa(nfa: Nfa): boolean {
  return distinctMoves(nfa) === nfa.label.length;
}

/** The number of pairs of a state and a letter that have an arrow. */
function distinctMoves(nfa: Nfa): number {
  const lastReadBy = new Int32Array(nfa.alphabet.length).fill(-1);
  let count = 0;
  forEachArrow(nfa, (from, label) => {
    if (label === EPSILON || lastReadBy[label] === from) return;
    lastReadBy[label] = from;
    count++;
  });
  return count;
}

/** Draws each missing arrow, to a new last state that is a trap. A complete automaton is returned as it is. */
export function complete(nfa: Nfa, budget: Budget): Nfa {
  if (isComplete(nfa)) return nfa;
  const completed = new NfaBuilder(nfa.alphabet, budget);
  completed.addCopy(nfa);
  const trap = completed.addStates();
  for (let state = 0; state <= trap; state++) {
    const read = state < trap ? lettersRead(nfa, state) : null;
    for (const column of nfa.alphabet.keys()) if (!read?.has(column)) completed.addArrow(state, column, trap);
  }
  return completed.build(nfa.start, markedStates(nfa.accepting));
}
