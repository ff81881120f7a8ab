import type { Budget } from "../core/budget.js";
import { EPSILON, markedStates, type Nfa, NfaBuilder } from "./nfa.js";

/** For NFAs over one alphabet. The states of `second` follow those of `first`, and ε-moves join them. Linear. */
export function concat(first: Nfa, second: Nfa, budget: Budget): Nfa {
  const nfa = new NfaBuilder(first.alphabet, budget);
  nfa.addCopy(first);
  const offset = nfa.addCopy(second);
  for (const state of markedStates(first.accepting)) nfa.addArrow(state, EPSILON, offset + second.start);
  const accepting = markedStates(second.accepting).map((state) => offset + state);
  return nfa.build(first.start, accepting);
}
