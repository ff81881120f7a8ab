import type { Dfa } from "../automata/dfa.js";
import { Budget } from "../core/budget.js";
import type { Diagnostic } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";
import { type LimitOptions, limitsFrom } from "../core/limits.js";
import { listed } from "../core/phrases.js";
import type { Entry } from "../formats/entry.js";
import { machineToDfa } from "../formats/machine.js";
import { fromMachine, type Named, numbered } from "../formats/named/named.js";
import { languageOf, namedDfa } from "../formats/named/tabulate.js";
import { type Automaton, fromAutomaton } from "./automaton.js";

/** One entry of a diagram file. Hand it to `checkDiagram`, `toDfa` or the toolbox. */
export interface Diagram {
  readonly name: string;
  readonly description: string | null;
  readonly alphabet: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

/** A DFA that remembers what its states were called. */
export interface BuiltDfa extends Dfa {
  readonly names: readonly string[];
}

/** Whatever the toolbox works on. */
export type Operand = Dfa | Automaton | Diagram;

// Kept aside, so that how an entry is represented never becomes part of the public interface.
const entries = new WeakMap<object, Entry>();

export function diagramOf(entry: Entry): Diagram {
  const { name, description, machine, warnings } = entry;
  const diagram = { name, description, alphabet: [...machine.alphabet], warnings };
  entries.set(diagram, entry);
  return diagram;
}

export function entryOf(diagram: Diagram): Entry {
  const entry = entries.get(diagram);
  if (entry) return entry;
  throw new InputError(fault("usage", "expected one of the diagrams that parseDiagrams or loadDiagrams returns"));
}

export function isDfa(operand: Operand): operand is Dfa | BuiltDfa {
  return (operand as Dfa | undefined)?.next instanceof Int32Array;
}

export function budgetOf({ limits }: LimitOptions = {}): Budget {
  return new Budget(limitsFrom(limits));
}

export function namedOf(operand: Operand, budget: Budget): Named {
  if (isDfa(operand))
    return "names" in operand ? namedDfa(operand, (state) => operand.names[state]) : numbered(operand);
  const entry = entries.get(operand);
  if (entry) return fromMachine(entry.machine, budget);
  if (typeof operand === "object" && operand !== null && "transitions" in operand)
    return fromAutomaton(operand, budget);
  const hint = "Make one with fromRegex, fromTable, loadDiagrams or a DfaBuilder.";
  throw new InputError(fault("usage", "expected a Dfa, an Automaton or a diagram that was loaded", hint));
}

export function dfaOf(operand: Operand, budget: Budget): Dfa {
  if (isDfa(operand)) return operand;
  const entry = entries.get(operand);
  return entry ? machineToDfa(entry.machine, budget) : languageOf(namedOf(operand, budget), budget);
}

export function checkedCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw new InputError(fault("usage", `${name} must be a whole number, at least 0`));
}

export function checkedChoice<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw new InputError(fault("usage", `${name} must be ${listed(choices, "or")}`));
}
