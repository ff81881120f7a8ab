import type { Key } from "../checking/judge.js";
import type { Oracle } from "../checking/predicate.js";
import type { PredicateModule } from "../checking/predicate-module.js";
import { openPredicates, type RunOptions } from "../checking/run-options.js";
import { OTHER } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import { type Diagnostic, Diagnostics, hasErrors } from "../core/diagnostics.js";
import { attempt, errorOf, fault, InputError } from "../core/errors.js";
import { limitsFrom } from "../core/limits.js";
import { quoted } from "../core/phrases.js";
import type { AssignmentFile, WrittenLanguage, WrittenProblem } from "../formats/assignment-file.js";
import { readBytes } from "../formats/files.js";
import { readAssignment } from "../formats/read.js";
import { nameIdentity } from "../submissions/problem-names.js";
import { besideAssignment, buildKey } from "./key.js";

export interface Problem extends Omit<WrittenProblem, keyof WrittenLanguage | "file"> {
  readonly key: Key;
}

/** An assignment that is ready to grade with. */
export interface Assignment {
  readonly title: string | null;
  readonly problems: readonly Problem[];
  readonly warnings: readonly Diagnostic[];
}

/** Loads an assignment, with the files and predicates that it names, for as long as `use` runs. */
export async function withAssignment<T>(
  path: string,
  options: RunOptions,
  use: (assignment: Assignment) => T | Promise<T>,
): Promise<T> {
  const limits = limitsFrom(options.limits);
  const file = readAssignment(readBytes(path, limits), path, new Budget(limits));
  const modulePath = file.predicates ? besideAssignment(file.source, file.predicates.text) : options.predicates;
  const module = await openPredicates(modulePath, options);
  try {
    return await use(buildAssignment(file, module, options));
  } finally {
    module?.close();
  }
}

function buildAssignment(file: AssignmentFile, module: PredicateModule | null, options: RunOptions): Assignment {
  const { source, title } = file;
  const limits = limitsFrom(options.limits);
  const report = new Diagnostics(source);
  reportLikeNames(file.problems, report);
  const failures: Diagnostic[] = [];
  const problems = file.problems.flatMap((problem) =>
    attempt(
      () => {
        const key = buildKey(problem, { source, oracle: oracleOf(problem, file, module), tests: options, limits });
        if (key.alphabet.includes(OTHER)) {
          const message = `problem ${problem.name} declares no letters, so its pattern ranges over every character`;
          report.warning("open-alphabet", message, problem.offset, 'Add a line such as "language: a, b".');
        }
        return [{ ...problem, key }];
      },
      (error) => {
        failures.push(...error.at(source.place(problem.offset)));
        return [];
      },
    ),
  );
  const diagnostics = [...file.warnings, ...report.all, ...failures];
  if (hasErrors(diagnostics)) throw errorOf(diagnostics);
  return { title, problems, warnings: diagnostics };
}

function oracleOf(
  { predicate }: WrittenProblem,
  { source }: AssignmentFile,
  module: PredicateModule | null,
): Oracle | null {
  if (!predicate) return null;
  const place = source.place(predicate.offset);
  if (module) return module.oracle(predicate.text, place);
  const hint = 'Name the module that exports it at the top of the assignment, as in "predicates: ./predicates.mjs".';
  throw new InputError(
    fault("no-predicate", `there is no module for the predicate ${quoted(predicate.text)}`, hint, place),
  );
}

function reportLikeNames(problems: readonly WrittenProblem[], report: Diagnostics): void {
  const seen = new Map<string, string>();
  for (const { name, offset } of problems) {
    const earlier = seen.get(nameIdentity(name));
    seen.set(nameIdentity(name), name);
    if (earlier === undefined) continue;
    const message = `a file's name could not tell the problems ${quoted(earlier)} and ${quoted(name)} apart`;
    report.error("repeated-problem", message, offset, "Rename one of them.");
  }
}
