import type { Finding } from "../checking/finding.js";
import type { Diagnostic } from "../core/diagnostics.js";

export const VIOLATIONS = ["type", "complete", "maxStates", "alphabet"] as const;
export type Violation = (typeof VIOLATIONS)[number];

export interface AnswerResult extends Finding {
  problem: string;
  /** The file that was graded; null if the answer is missing. */
  file: string | null;
  score: number;
  /** The rules that it breaks. Each has a warning among the diagnostics that says how. */
  violations: Violation[];
}

export interface StudentResult {
  id: string;
  name: string;
  score: number;
  /** In the problems' order. */
  answers: AnswerResult[];
  /** About files that were not graded. */
  diagnostics: Diagnostic[];
}

/** A graded class: what `fae grade --json` prints and `results.json` holds. */
export interface Results {
  version: 1;
  title: string | null;
  problems: { name: string; points: number }[];
  /** Groups of students whose wrong answers accept the same language. */
  mistakes: { problem: string; students: string[] }[];
  /** In the order of their ids, s2 before s10. */
  students: StudentResult[];
  /** About the assignment, and the submissions as a whole. */
  diagnostics: Diagnostic[];
}

/** To two decimals, with halves going up even where binary fractions fall just short, as 1.005 does. */
export function roundScore(score: number): number {
  return Math.round(Number((score * 100).toPrecision(12))) / 100;
}
