import { accepts, acceptsWord, type Dfa } from "../automata/dfa.js";
import { equivalent } from "../automata/equivalent.js";
import { minimize } from "../automata/minimize.js";
import { align, overAlphabet } from "../automata/over-alphabet.js";
import { findingOf, type Judgement, judge, type Key } from "../checking/judge.js";
import { drawnOf } from "../checking/repair/edits.js";
import { shortWords, type TestOptions, testSettings } from "../checking/test-words.js";
import { type Difference, Tutor } from "../checking/tutor.js";
import { mergeAlphabets, OTHER } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import { Diagnostics } from "../core/diagnostics.js";
import type { Limits } from "../core/limits.js";
import { isDeterministic } from "../formats/diagram.js";
import type { Answer } from "../formats/entry.js";
import { type Machine, machineToDfa } from "../formats/machine.js";
import type { Candidate } from "../submissions/match.js";
import type { Mistake, Problem } from "./assignment.js";
import { isDrawable } from "./common-mistakes.js";
import { type Credit, creditOnWords, type Distance, type LanguageMerit, Scale } from "./credit.js";
import { better, failedAnswer, type GradedAnswer, type WrongLanguage } from "./graded-answer.js";
import type { AnswerResult } from "./results.js";
import { alphabetBreach, brokenRules } from "./rules.js";
import { scoreOf } from "./score.js";

export interface Settings {
  readonly tests: TestOptions;
  readonly limits: Limits;
  /** Whether pages will draw each answer. A large class holds much less without them. */
  readonly keepsMachines: boolean;
}

/** All that depends on an answer's language alone. */
interface Assessment extends WrongLanguage {
  readonly judgement: Judgement;
  readonly mistake: Mistake | null;
  readonly difference: Difference | null;
  /** Null where the key is no language, or no partial credit is wanted. */
  readonly merit: LanguageMerit | null;
  /** For a key that is only tests. */
  readonly credit: Credit | null;
}

/** Grades answers to one problem, and does the costly work once for each language that they accept. */
export class ProblemGrader {
  readonly #key: Key;
  readonly #tutor: Tutor | null;
  #scale: Scale | undefined;
  readonly #assessments = new Map<string, Assessment>();
  /** For a key that ranges over every character: a grader for each set of letters that answers name. */
  readonly #refined = new Map<string, ProblemGrader>();

  constructor(
    private readonly problem: Problem,
    private readonly settings: Settings,
  ) {
    const { key, rules } = problem;
    const language = key.language ?? key.learned?.dfa;
    this.#key = key;
    this.#tutor = language ? new Tutor(language, key.learned, rules, settings.limits) : null;
  }

  /** Grades one entry of one file. Whatever is wrong with it costs this answer alone. */
  grade({ draft, file }: Candidate): GradedAnswer {
    const guarded = (work: () => GradedAnswer): GradedAnswer => {
      try {
        return work();
      } catch (error) {
        return failedAnswer(error, this.problem, file.path);
      }
    };
    return guarded(() => {
      const answer = draft.read({ alphabet: this.#key.alphabet, type: this.problem.rules.type });
      const graded = answer.readings.map((machine) =>
        guarded(() => this.#graderFor(machine).#gradeReading(machine, answer, file.path)),
      );
      const best = graded.reduce(better);
      // The other reading might have been right.
      const undecided = graded.find(({ result }) => result.verdict === "undecided");
      return undecided && best.result.verdict !== "correct" ? undecided : best;
    });
  }

  /** Where a key ranges over every character, an answer's own letters are among its "others", and need columns. */
  #graderFor(machine: Machine): ProblemGrader {
    const key = this.#key;
    if (!key.language || !key.alphabet.includes(OTHER)) return this;
    const alphabet = mergeAlphabets(key.alphabet, machine.alphabet);
    const identity = JSON.stringify(alphabet);
    const grader =
      this.#refined.get(identity) ??
      new ProblemGrader(
        {
          ...this.problem,
          key: { ...key, alphabet, language: minimize(overAlphabet(key.language, alphabet, this.#budget())) },
        },
        this.settings,
      );
    this.#refined.set(identity, grader);
    return grader;
  }

  #budget(): Budget {
    return new Budget(this.settings.limits, "maxAnswerStates");
  }

  #gradeReading(machine: Machine, answer: Answer, file: string): GradedAnswer {
    const { problem } = this;
    const { alphabet } = this.#key;
    const budget = this.#budget();
    const whole = machineToDfa(machine, budget);
    const judged = overAlphabet(whole, alphabet, budget);
    const breaches = [...brokenRules(machine, problem.rules, alphabet), ...alphabetBreach(whole, judged, budget)];
    const assessment = this.#assess(minimize(judged));
    const { judgement, difference, mistake } = assessment;
    const finding = findingOf(machine, judgement, alphabet, budget);
    if (difference) Object.assign(finding, this.#tutor?.advise(machine, answer.source, difference));

    const credit = this.#creditFor(machine, assessment, finding.repair);
    const violations = breaches.map(({ rule }) => rule);
    const { earned, score, explanation } = scoreOf(problem, judgement, mistake, credit, violations);
    const report = new Diagnostics(answer.source);
    for (const { rule, message, offset } of breaches) report.warning(`violation-${rule}`, message, offset);
    if (machine.kind === "regex" && answer.readings.length > 1) {
      const message = `this pattern reads two ways, and was graded on the better: ${machine.syntax}`;
      report.warning("regex-ambiguous", message, machine.offset, `To say so, add "regexSyntax: ${machine.syntax}".`);
    }
    if (credit && !credit.exact) {
      report.warning(
        "inexact-score",
        "a limit cut short the work on this answer's partial credit",
        undefined,
        "Raise --max-repair-steps or --max-answer-states.",
      );
    }
    const diagnostics = [...answer.warnings, ...report.all];
    const result = {
      problem: problem.name,
      file,
      score,
      explanation,
      comment: mistake?.feedback ?? null,
      violations,
      ...finding,
      diagnostics,
    };
    const isKept = this.settings.keepsMachines || !isDrawable(assessment.minimal);
    return {
      result,
      earned,
      machine: isKept ? machine : null,
      wrong: judgement.verdict === "wrong" ? assessment : null,
    };
  }

  /** Each part has a fresh budget, so that it does not matter whose answer comes first. */
  #assess(minimal: Dfa): Assessment {
    const identity = `${minimal.next.join()};${minimal.accepting.join("")}`;
    const known = this.#assessments.get(identity);
    if (known) return known;
    const judgement = judge(minimal, this.#key, this.settings.tests, this.#budget());
    const isWrong = judgement.verdict === "wrong";
    const isSame = ({ language }: Mistake): boolean => equivalent(...align(minimal, language, this.#budget()));
    const mistake = (isWrong && this.problem.mistakes.find(isSame)) || null;
    const difference = (isWrong && this.#tutor?.differenceOf(minimal)) || null;
    const wantsCredit = isWrong && this.problem.partialCredit && (mistake?.points ?? null) === null;
    const merit = wantsCredit && difference ? this.#scaleOfKey().meritOf(difference) : null;
    const credit = wantsCredit && !difference ? this.#creditOnTests(minimal) : null;
    const kept = difference && { answer: minimal, shortest: difference.shortest, hints: difference.hints };
    const assessment = { minimal, judgement, mistake, difference: kept, merit, credit };
    this.#assessments.set(identity, assessment);
    return assessment;
  }

  #scaleOfKey(): Scale {
    this.#scale ??= new Scale((this.#tutor as Tutor).key, this.settings.limits);
    return this.#scale;
  }

  #creditFor(machine: Machine, { merit, credit }: Assessment, repair: AnswerResult["repair"]): Credit | null {
    if (!merit) return credit;
    const scale = this.#scaleOfKey();
    let asDrawn: Distance | null = null;
    // The repair shown is the plain one, unless it had to draw every arrow.
    if (repair?.exact && !this.problem.rules.complete) asDrawn = { cost: repair.edits.length, exact: true };
    else if (machine.kind === "diagram" && isDeterministic(machine))
      asDrawn = scale.distanceOf(drawnOf(machine, scale.goal));
    return scale.credit(merit, asDrawn);
  }

  /** Without a DFA to measure against, credit goes by the key's words, or else by the short words. */
  #creditOnTests(dfa: Dfa): Credit {
    const { alphabet, learned, strings } = this.#key;
    const key = this.#tutor?.key;
    if (!key && !learned)
      return creditOnWords(strings.map(({ letters, expected }) => ({ expected, accepted: accepts(dfa, letters) })));
    const words = [...shortWords(alphabet.length, testSettings(this.settings.tests, alphabet).count)];
    const answers = key ? words.map((word) => acceptsWord(key, word)) : (learned?.ask(words) ?? []);
    // With a key's DFA, this is reached only by an answer too large to relate to it.
    return {
      ...creditOnWords(words.map((word, index) => ({ expected: answers[index], accepted: acceptsWord(dfa, word) }))),
      exact: !key,
    };
  }
}
