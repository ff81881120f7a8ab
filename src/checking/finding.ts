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

/** One change to a diagram, with the line of the file that it concerns, if there is one. Null is "no arrow". */
export type Edit = { state: string; line?: number } & (
  | { kind: "redirect"; letter: string; to: string | null; was: string | null }
  /** `accepting` is what the state should become. */
  | { kind: "toggle"; accepting: boolean }
  /** An added state does not accept, and loops to itself on every letter. */
  | { kind: "start" | "add" }
);

export interface Repair {
  /** Whether no repair has fewer edits. */
  exact: boolean;
  /** To be made in this order. */
  edits: Edit[];
  /** A rule that the repaired diagram would break. */
  note?: string;
}

export const HINT_KINDS = [
  "two-jobs",
  "missing-arrow",
  "accepting-marks",
  "complement",
  "reverse",
  "too-much",
  "too-little",
  "finitely-many",
  "too-few-states",
] as const;

/** Says where to look, and not what to draw. */
export interface Hint {
  kind: (typeof HINT_KINDS)[number];
  /** Words in it stand between backticks. */
  message: string;
  /** The state to look at, and words worth running. */
  state?: string;
  words?: string[];
}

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
  hints: Hint[];
  /** For a wrong DFA, where the right language is known. */
  repair: Repair | null;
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
    hints: [],
    repair: null,
    diagnostics: [...diagnostics],
  };
}

/** A limit leaves an answer undecided, never wrong; any other fault makes it unreadable. */
export function failedFinding(diagnostics: readonly Diagnostic[]): Finding {
  return bareFinding(errorOf(diagnostics) instanceof LimitError ? "undecided" : "unreadable", diagnostics);
}
