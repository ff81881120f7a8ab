import { overAlphabet } from "../automata/over-alphabet.js";
import { type Finding, failedFinding } from "../checking/finding.js";
import { judge, type Key } from "../checking/judge.js";
import type { TestOptions } from "../checking/test-words.js";
import { mergeAlphabets, OTHER } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import { Diagnostics } from "../core/diagnostics.js";
import { FaeError, PredicateError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import type { Answer } from "../formats/entry.js";
import { type Machine, machineToDfa } from "../formats/machine.js";
import type { Candidate } from "../submissions/match.js";
import type { Problem } from "./assignment.js";
import { type AnswerResult, roundScore } from "./results.js";
import { alphabetBreach, brokenRules } from "./rules.js";

export interface Settings {
  readonly tests: TestOptions;
  readonly limits: Limits;
}

/** Grades one entry of one file. Whatever is wrong with it costs this answer alone. */
export function gradeAnswer({ draft, file }: Candidate, problem: Problem, settings: Settings): AnswerResult {
  try {
    const answer = draft.read({ alphabet: problem.key.alphabet, type: problem.rules.type });
    const graded = answer.readings.map((machine) => gradeReading(machine, answer, problem, file.path, settings));
    const best = graded.reduce(better);
    // The other reading might have been right.
    const undecided = graded.find(({ verdict }) => verdict === "undecided");
    return undecided && best.verdict !== "correct" ? undecided : best;
  } catch (error) {
    return failedAnswer(error, problem, file.path);
  }
}

const WORTH = ["unreadable", "undecided", "wrong", "correct"];

/** The higher score, or else the more hopeful verdict, or else the first. */
export function better(first: AnswerResult, second: AnswerResult): AnswerResult {
  const lead = second.score - first.score || WORTH.indexOf(second.verdict) - WORTH.indexOf(first.verdict);
  return lead > 0 ? second : first;
}

export function unscored(finding: Finding, problem: Problem, file: string | null): AnswerResult {
  return { problem: problem.name, file, score: 0, violations: [], ...finding };
}

function failedAnswer(error: unknown, problem: Problem, file: string): AnswerResult {
  // The instructor's predicate is no student's fault, and no grade can be trusted until it is mended.
  if (error instanceof PredicateError) throw error;
  if (error instanceof FaeError) return unscored(failedFinding(error.at({ file })), problem, file);
  const message = `fae itself failed on this answer, so please grade it by hand and report the fault: ${error}`;
  const finding = failedFinding([{ severity: "error", code: "internal", message, file }]);
  return unscored({ ...finding, verdict: "undecided" }, problem, file);
}

function gradeReading(
  machine: Machine,
  answer: Answer,
  problem: Problem,
  file: string,
  settings: Settings,
): AnswerResult {
  try {
    const budget = new Budget(settings.limits, "maxAnswerStates");
    const key = keyFor(machine, problem.key, budget);
    const whole = machineToDfa(machine, budget);
    const judged = overAlphabet(whole, key.alphabet, budget);
    const finding = judge(machine, judged, key, settings.tests, budget);
    const breaches = [...brokenRules(machine, problem.rules, key.alphabet), ...alphabetBreach(whole, judged, budget)];

    const report = new Diagnostics(answer.source);
    for (const { rule, message, offset } of breaches) report.warning(`violation-${rule}`, message, offset);
    if (machine.kind === "regex" && answer.readings.length > 1) {
      const message = `this pattern reads two ways, and was graded on the better: ${machine.syntax}`;
      report.warning("regex-ambiguous", message, machine.offset, `To say so, add "regexSyntax: ${machine.syntax}".`);
    }
    const earned = finding.verdict === "correct" ? problem.points : 0;
    return {
      ...unscored(finding, problem, file),
      score: roundScore(breaches.length > 0 ? earned * problem.violationFactor : earned),
      violations: breaches.map(({ rule }) => rule),
      diagnostics: [...answer.warnings, ...report.all],
    };
  } catch (error) {
    return failedAnswer(error, problem, file);
  }
}

/** Where a key ranges over every character, the answer's own letters are among its "others", and need columns. */
function keyFor(machine: Machine, key: Key, budget: Budget): Key {
  if (!key.language || !key.alphabet.includes(OTHER)) return key;
  const alphabet = mergeAlphabets(key.alphabet, machine.alphabet);
  return { ...key, alphabet, language: overAlphabet(key.language, alphabet, budget) };
}
