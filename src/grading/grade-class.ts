import { bareFinding } from "../checking/finding.js";
import type { RunOptions } from "../checking/run-options.js";
import { Budget } from "../core/budget.js";
import { fault, InputError } from "../core/errors.js";
import { limitsFrom } from "../core/limits.js";
import { readFolders } from "../submissions/folders.js";
import { Matcher } from "../submissions/match.js";
import type { Submission } from "../submissions/submission.js";
import { type Assignment, withAssignment } from "./assignment.js";
import { gradeAnswer, type Settings, unscored } from "./grade-answer.js";
import { type Results, roundScore, type StudentResult } from "./results.js";
import { gradeRivals } from "./rivals.js";

/** Grades a class. `submissions` are folders with a subfolder or loose files for each student, or such files. */
export function gradeClass(
  assignmentPath: string,
  submissions: readonly string[],
  options: RunOptions = {},
): Promise<Results> {
  return withAssignment(assignmentPath, options, (assignment) => {
    const { title, problems, warnings } = assignment;
    const limits = limitsFrom(options.limits);
    const matcher = new Matcher(problems, new Budget(limits, "maxAnswerStates"));
    const students = matcher.students(readFolders(submissions, limits));
    if (students.length === 0) {
      const hint = "Give a folder that holds a subfolder, or a file, for each student.";
      throw new InputError(fault("no-submissions", "there are no submissions here", hint, { file: submissions[0] }));
    }
    return {
      version: 1,
      title,
      problems: problems.map(({ name, points }) => ({ name, points })),
      mistakes: [],
      students: students.map((student) => gradeStudent(student, assignment, matcher, { tests: options, limits })),
      diagnostics: [...warnings],
    };
  });
}

function gradeStudent(
  { id, name, files }: Submission,
  { problems }: Assignment,
  matcher: Matcher,
  settings: Settings,
): StudentResult {
  const { candidates, strays } = matcher.match(files);
  const answers = problems.map((problem, index) => {
    const rivals = candidates.filter((candidate) => candidate.problem === index);
    // A stray may well be the answer that seems to be missing.
    if (rivals.length === 0) return unscored(bareFinding("missing", strays), problem, null);
    return gradeRivals(rivals, (candidate) => gradeAnswer(candidate, problem, settings));
  });
  const score = roundScore(answers.reduce((sum, answer) => sum + answer.score, 0));
  return { id, name, score, answers, diagnostics: strays };
}
