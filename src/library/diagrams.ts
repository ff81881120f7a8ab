import type { Dfa } from "../automata/dfa.js";
import { type CheckResult, checkEntry } from "../checking/check-entry.js";
import { directOracle, type Predicate } from "../checking/predicate.js";
import type { TestOptions } from "../checking/test-words.js";
import { Budget } from "../core/budget.js";
import type { Diagnostic } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";
import { type LimitOptions, limitsFrom } from "../core/limits.js";
import { quoted } from "../core/phrases.js";
import type { Entry } from "../formats/entry.js";
import { readBytes } from "../formats/files.js";
import { wholeEntries } from "../formats/load.js";
import { machineToDfa } from "../formats/machine.js";
import { readEntries } from "../formats/read.js";
import { NoPredicateError } from "./errors.js";

/** One entry of a diagram file. Hand it to `checkDiagram` or `toDfa`. */
export interface Diagram {
  readonly name: string;
  readonly description: string | null;
  readonly alphabet: readonly string[];
  readonly warnings: readonly Diagnostic[];
}

// Kept aside, so that how an entry is represented never becomes part of the public interface.
const entries = new WeakMap<Diagram, Entry>();

function entryOf(diagram: Diagram): Entry {
  const entry = entries.get(diagram);
  if (entry) return entry;
  throw new InputError(fault("usage", "expected one of the diagrams that parseDiagrams or loadDiagrams returns"));
}

/** The entries of a diagram file's content. Throws an InputError that holds all of its errors. */
export function parseDiagrams(content: string | Uint8Array, options: LimitOptions & { file?: string } = {}): Diagram[] {
  return wholeEntries(readEntries(content, options.file, new Budget(limitsFrom(options.limits)))).map((entry) => {
    const { name, description, machine, warnings } = entry;
    const diagram = { name, description, alphabet: [...machine.alphabet], warnings };
    entries.set(diagram, entry);
    return diagram;
  });
}

/** The entries of the diagram file at `path`. */
export function loadDiagrams(path: string, options: LimitOptions = {}): Diagram[] {
  return parseDiagrams(readBytes(path, limitsFrom(options.limits)), { ...options, file: path });
}

/** A diagram's language, as a complete DFA. */
export function toDfa(diagram: Diagram, options: LimitOptions = {}): Dfa {
  return machineToDfa(entryOf(diagram).machine, new Budget(limitsFrom(options.limits)));
}

export interface CheckOptions extends TestOptions, LimitOptions {
  /** Runs on the caller's thread. To run a module in a worker that can be stopped, use `checkFiles`. */
  readonly predicate?: Predicate;
}

/** Checks a diagram against its own `strings` and `regex`, and against a predicate if one is given. */
export function checkDiagram(diagram: Diagram, options: CheckOptions = {}): CheckResult {
  const entry = entryOf(diagram);
  if (entry.predicate && !options.predicate) {
    const message = `this diagram names the predicate ${quoted(entry.predicate.text)}, so pass it as options.predicate`;
    throw new NoPredicateError(fault("no-predicate", message));
  }
  return checkEntry(
    entry,
    options.predicate ? directOracle(options.predicate) : null,
    options,
    limitsFrom(options.limits),
  );
}
