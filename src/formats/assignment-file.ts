import type { Alphabet } from "../core/alphabet.js";
import type { Diagnostic, Source } from "../core/diagnostics.js";
import type { AnswerType, Expectation, Written } from "./entry.js";
import type { DrawnMachine, RegexMachine } from "./machine.js";

/** An assignment as written, before the files and predicates that it names are loaded. */
export interface AssignmentFile {
  readonly title: string | null;
  /** The path of the predicate module, from the assignment's folder. */
  readonly predicates: Written | null;
  readonly problems: readonly WrittenProblem[];
  readonly source: Source;
  readonly warnings: readonly Diagnostic[];
}

/** The ways of giving a language that an entry uses. */
export interface WrittenLanguage {
  /** Declared, or else the letters used. */
  readonly alphabet: Alphabet;
  readonly declared: boolean;
  readonly diagram: DrawnMachine | null;
  readonly regex: RegexMachine | null;
  readonly strings: readonly Expectation[];
  readonly predicate: Written | null;
}

/** What an answer must be like, besides right. */
export interface Rules {
  readonly type: AnswerType;
  readonly complete: boolean;
  readonly maxStates: number | null;
}

export interface WrittenProblem extends WrittenLanguage {
  readonly name: string;
  readonly description: string | null;
  readonly points: number;
  /** A file that holds the key, as `path` or `path#name`. */
  readonly file: Written | null;
  readonly rules: Rules;
  readonly violationFactor: number;
  /** A glob for the names of the files that answer it. */
  readonly match: string | null;
  readonly offset?: number;
}
