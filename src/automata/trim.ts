import type { Budget } from "../core/budget.js";
import { forEachArrow, markedStates, type Nfa, NfaBuilder } from "./nfa.js";
import { reverse } from "./reverse.js";

/** The states that some word leads to, in the order that a breadth-first search meets them. */
export function searchOrder({ size, start, firstArrow, target }: Nfa): number[] {
  const met = new Uint8Array(size);
  const order = [start];
  met[start] = 1;
  for (const state of order) {
    for (let arrow = firstArrow[state]; arrow < firstArrow[state + 1]; arrow++) {
      if (!met[target[arrow]]) order.push(target[arrow]);
      met[target[arrow]] = 1;
    }
  }
  return order;
}

/** 1 for each state that some word leads to. */
export function reachableMarks(nfa: Nfa): Uint8Array {
  const marks = new Uint8Array(nfa.size);
  for (const state of searchOrder(nfa)) marks[state] = 1;
  return marks;
}

/** 1 for each state that accepts some word. The others are dead. */
export function liveMarks(nfa: Nfa, budget: Budget): Uint8Array {
  return reachableMarks(reverse(nfa, budget)).subarray(0, nfa.size);
}

/** The states that lie on the path of an accepted word, and the start in any case. */
export function usefulStates(nfa: Nfa, budget: Budget): number[] {
  const live = liveMarks(nfa, budget);
  return markedStates(reachableMarks(nfa)).filter((state) => live[state] || state === nfa.start);
}

/** Only `states`, which include the start, numbered in the order given, with the arrows between them. */
export function restrict(nfa: Nfa, states: readonly number[], budget: Budget): Nfa {
  const numbers = new Int32Array(nfa.size).fill(-1);
  for (let index = 0; index < states.length; index++) numbers[states[index]] = index;
  const kept = new NfaBuilder(nfa.alphabet, budget);
  kept.addStates(states.length);
  forEachArrow(nfa, (from, label, to) => {
    if (numbers[from] >= 0 && numbers[to] >= 0) kept.addArrow(numbers[from], label, numbers[to]);
  });
  const accepting = states.filter((state) => nfa.accepting[state]).map((state) => numbers[state]);
  return kept.build(numbers[nfa.start], accepting);
}

/** The same language, without unreachable or dead states. Linear. */
export function trim(nfa: Nfa, budget: Budget): Nfa {
  return restrict(nfa, usefulStates(nfa, budget), budget);
}
