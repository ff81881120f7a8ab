import type { Diagnostic } from "../core/diagnostics.js";
import { errorOf, LimitError } from "../core/errors.js";

export const VERDICTS = ["correct", "wrong", "untested", "unreadable", "missing", "undecided"] as const;
export type Verdict = (typeof VERDICTS)[number];

/** One word, run through a diagram. */
export interface Trace {
  word: string;
  expected: boolean;
  accepted: boolean;
  /** State names, or sets of them for an NFA; `∅` once no state is left. Empty for a regex. */
  path: string[];
  /** Why the run stopped early. */
  note?: string;
}

export type Edit =
  /** A `to` of null removes the arrow. */
  | { kind: "redirect"; state: string; letter: string; to: string | null }
  | { kind: "toggle" | "start" | "add"; state: string };

/** What was found out about one answer. */
export interface Finding {
  verdict: Verdict;
  evidence: "proof" | "tests" | null;
  /** A shortest such word. The empty word is `""`; "no word" is `null`. */
  wronglyAccepted: string | null;
  wronglyRejected: string | null;
  /** The runs of those two words. */
  counterexamples: Trace[];
  /** How many words were tried, where any were, and the seed, where some were random. */
  tested: { words: number; seed: number | null } | null;
  repair: { exact: boolean; edits: Edit[] } | null;
  diagnostics: Diagnostic[];
}

/** A finding that rests on no words. */
export function bareFinding(verdict: Verdict, diagnostics: readonly Diagnostic[]): Finding {
  return {
    verdict,
    evidence: null,
    wronglyAccepted: null,
    wronglyRejected: null,
    counterexamples: [],
    tested: null,
    repair: null,
    diagnostics: [...diagnostics],
  };
}

/** A limit leaves an answer undecided, never wrong; any other fault makes it unreadable. */
export function failedFinding(diagnostics: readonly Diagnostic[]): Finding {
  return bareFinding(errorOf(diagnostics) instanceof LimitError ? "undecided" : "unreadable", diagnostics);
}
