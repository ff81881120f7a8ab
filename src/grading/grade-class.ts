import type { RunOptions } from "../checking/run-options.js";
import { showLetter } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import type { Diagnostic } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";
import { limitsFrom } from "../core/limits.js";
import type { Diagram } from "../formats/diagram.js";
import type { Machine } from "../formats/machine.js";
import { readFolders } from "../submissions/folders.js";
import { Matcher } from "../submissions/match.js";
import type { Submission } from "../submissions/submission.js";
import { type Assignment, withAssignment } from "./assignment.js";
import { commonMistakes } from "./common-mistakes.js";
import { type GradedAnswer, missingAnswer } from "./graded-answer.js";
import { ProblemGrader, type Settings } from "./problem-grader.js";
import { type AnswerResult, type MistakeGroup, type Results, roundScore, type StudentResult } from "./results.js";
import { gradeRivals } from "./rivals.js";

/** The results, with what is needed to draw them. */
export interface GradedClass {
  readonly results: Results;
  /** Each answer that was judged, as the student wrote it. */
  readonly machines: ReadonlyMap<AnswerResult, Machine>;
  /** Each common mistake's minimal DFA, where it is small enough to draw. */
  readonly drawings: ReadonlyMap<MistakeGroup, Diagram>;
}

export type OnProgress = (done: number, total: number) => void;

/** Grades a class. `submissions` are folders with a subfolder or loose files for each student, or such files. */
export async function gradeClass(
  assignment: string,
  submissions: readonly string[],
  options: RunOptions = {},
): Promise<Results> {
  return (await gradeSubmissions(assignment, submissions, options)).results;
}

export function gradeSubmissions(
  assignmentPath: string,
  submissions: readonly string[],
  options: RunOptions,
  onProgress?: OnProgress,
): Promise<GradedClass> {
  return withAssignment(assignmentPath, options, (assignment) => {
    const limits = limitsFrom(options.limits);
    const matcher = new Matcher(assignment.problems, new Budget(limits, "maxAnswerStates"));
    const students = matcher.students(readFolders(submissions, limits));
    if (students.length === 0) {
      const hint = "Give a folder that holds a subfolder, or a file, for each student.";
      throw new InputError(fault("no-submissions", "there are no submissions here", hint, { file: submissions[0] }));
    }
    return gradeStudents(assignment, students, matcher, { tests: options, limits }, onProgress);
  });
}

function gradeStudents(
  assignment: Assignment,
  students: readonly Submission[],
  matcher: Matcher,
  settings: Settings,
  onProgress?: OnProgress,
): GradedClass {
  const { problems } = assignment;
  for (;;) {
    const graders = problems.map((problem) => new ProblemGrader(problem, settings));
    const graded = students.map((student, done) => {
      onProgress?.(done, students.length);
      return gradeStudent(student, assignment, graders, matcher);
    });
    // An answer can show that a DFA learned from a predicate is wrong. Everyone is then graded again, on the same key.
    if (!problems.map(({ key }) => key.learned?.refine()).includes(true)) return summarize(assignment, graded);
  }
}

interface GradedStudent {
  readonly result: StudentResult;
  readonly answers: readonly GradedAnswer[];
}

function gradeStudent(
  { id, name, files }: Submission,
  { problems }: Assignment,
  graders: readonly ProblemGrader[],
  matcher: Matcher,
): GradedStudent {
  const { candidates, strays } = matcher.match(files);
  const answers = problems.map((problem, index) => {
    const rivals = candidates.filter((candidate) => candidate.problem === index);
    return rivals.length === 0
      ? missingAnswer(problem, strays)
      : gradeRivals(rivals, (rival) => graders[index].grade(rival));
  });
  const score = roundScore(answers.reduce((sum, { result }) => sum + result.score, 0));
  return { result: { id, name, score, answers: answers.map(({ result }) => result), diagnostics: strays }, answers };
}

function summarize(
  { title, feedback, problems, warnings }: Assignment,
  students: readonly GradedStudent[],
): GradedClass {
  const answers = problems.flatMap((_, index) =>
    students.map(({ result, answers }) => ({ student: result.id, answer: answers[index] })),
  );
  const mistakes = commonMistakes(answers);
  const unlearned = problems.flatMap(({ name, key: { learned }, place }): Diagnostic[] =>
    learned && !learned.dfa ? [learned.failure(place, `problem ${name}: `)] : [],
  );
  return {
    results: {
      version: 1,
      title,
      feedback,
      problems: problems.map(({ name, points, description, key }) => ({
        name,
        points,
        description,
        alphabet: key.alphabet.map(showLetter),
      })),
      mistakes: mistakes.map(({ group }) => group),
      students: students.map(({ result }) => result),
      diagnostics: [...warnings, ...unlearned],
    },
    machines: new Map(answers.flatMap(({ answer: { result, machine } }) => (machine ? [[result, machine]] : []))),
    drawings: new Map(mistakes.flatMap(({ group, drawing }) => (drawing ? [[group, drawing]] : []))),
  };
}
