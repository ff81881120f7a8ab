// The public library. Everything here is a promise to keep, so export little; docs/library.md describes each name.

export { type Comparison, compare } from "./automata/compare.js";
export { accepts, type Dfa } from "./automata/dfa.js";
export { fromTable, type Table } from "./automata/from-table.js";
export { minimize } from "./automata/minimize.js";
export type { CheckResult } from "./checking/check-entry.js";
export { type CheckReport, checkFiles } from "./checking/check-files.js";
export type { Edit, Finding, Hint, Repair, Trace, Verdict } from "./checking/finding.js";
export type { Predicate } from "./checking/predicate.js";
export type { RunOptions } from "./checking/run-options.js";
export type { Diagnostic } from "./core/diagnostics.js";
export { FaeError, InputError, LimitError, PredicateError } from "./core/errors.js";
export type { Limits } from "./core/limits.js";
export { gradeClass } from "./grading/grade-class.js";
export type { AnswerResult, MistakeGroup, Results, StudentResult } from "./grading/results.js";
export {
  type CheckOptions,
  checkDiagram,
  type Diagram,
  loadDiagrams,
  parseDiagrams,
  toDfa,
} from "./library/diagrams.js";
export {
  AlphabetMismatchError,
  DuplicateStateError,
  NoPredicateError,
  NoStatesError,
  UnknownStateError,
} from "./library/errors.js";
export { type ExpectedWord, FiniteAutomata } from "./library/finite-automata.js";
export { Language } from "./library/language.js";
export * from "./library/monoids.js";
export { State } from "./library/state.js";
export * from "./library/toolbox.js";
export { fromRegex, type RegexOptions } from "./regex/from-regex.js";
