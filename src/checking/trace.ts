import { simulate } from "../automata/simulate.js";
import { columnFinder } from "../core/alphabet.js";
import type { Budget } from "../core/budget.js";
import { quoted } from "../core/phrases.js";
import { letterSeparator } from "../core/word.js";
import { isDeterministic } from "../formats/diagram.js";
import { type Machine, machineToNfa } from "../formats/machine.js";
import type { Trace } from "./finding.js";

/** In a path, the implicit trap of a DFA, and the empty set of an NFA's states. */
export const NO_STATE = "∅";

export type Tracer = (letters: readonly string[], expected: boolean) => Trace;

/** Runs words through a machine as it was written, and not through any automaton made from it. */
export function tracer(
  machine: Machine,
  budget: Budget,
  separator: string = letterSeparator(machine.alphabet),
): Tracer {
  const nfa = machineToNfa(machine, budget);
  const columnOf = columnFinder(machine.alphabet);
  const deterministic = machine.kind === "diagram" && isDeterministic(machine);
  const show = (states: Int32Array): string[] => {
    if (machine.kind === "regex") return [];
    const names = Array.from(states, (state) => machine.states[state].name).join(",");
    return [states.length === 0 ? NO_STATE : deterministic ? names : `{${names}}`];
  };

  return (letters, expected) => {
    const word = letters.map(columnOf);
    const path: string[] = [];
    let last: Int32Array = new Int32Array();
    for (last of simulate(nfa, word)) {
      budget.spend(16 * last.length);
      path.push(...show(last));
    }
    const trace = {
      word: letters.join(separator),
      expected,
      accepted: last.some((state) => nfa.accepting[state]),
      path,
    };
    const foreign = word.indexOf(-1);
    if (foreign >= 0) return { ...trace, note: `${quoted(letters[foreign])} is not a letter of the language` };
    if (last.length > 0 || path.length === 0) return trace;
    return { ...trace, note: `${path.at(-2)} has no arrow on ${letters[path.length - 2]}` };
  };
}
