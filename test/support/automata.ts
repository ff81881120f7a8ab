// Random automata with named states, and the obvious way to run them. This shares no code with the library.
import fc from "fast-check";

/** Partial, with unreachable states and any start; unless `deterministic`, with choices and ε-moves too. */
export function automata({ alphabet = ["a", "b"], deterministic = false, names = ["A", "B", "C", "D"] } = {}) {
  return fc.shuffledSubarray(names, { minLength: 1, maxLength: Math.min(4, names.length) }).chain((states) => {
    const state = fc.constantFrom(...states);
    const letter = fc.constantFrom(...alphabet, ...(deterministic ? [] : [null]));
    const selector = (each) => JSON.stringify([each.from, each.letter, deterministic || each.to]);
    return fc.record({
      alphabet: fc.constant(alphabet),
      states: fc.constant(states),
      start: state,
      accepting: fc.subarray(states),
      transitions: fc.uniqueArray(fc.record({ from: state, letter, to: state }), { selector, maxLength: 8 }),
    });
  });
}

export const anyAutomaton = fc
  .record({ alphabet: fc.constantFrom(["a", "b"], ["b", "c"], ["b", "a"], ["a"]), deterministic: fc.boolean() })
  .chain(automata);

export function statesAfter({ start, transitions }, word, from = start) {
  const step = (states, letter) => transitions.filter((each) => states.has(each.from) && each.letter === letter);
  const closed = (states) => {
    for (const state of states) for (const { to } of step(new Set([state]), null)) states.add(to);
    return states;
  };
  let states = closed(new Set([from]));
  for (const letter of word) states = closed(new Set(step(states, letter).map(({ to }) => to)));
  return states;
}

export function automatonAccepts(automaton, word, from = automaton.start) {
  const states = statesAfter(automaton, word, from);
  return automaton.accepting.some((state) => states.has(state));
}
