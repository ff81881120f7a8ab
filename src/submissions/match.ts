import type { Budget } from "../core/budget.js";
import type { Diagnostic } from "../core/diagnostics.js";
import { attempt, type FaeError } from "../core/errors.js";
import { listed, quoted } from "../core/phrases.js";
import type { Draft } from "../formats/entry.js";
import { isReadableFormat, readDrafts } from "../formats/read.js";
import { ProblemNames, stemOf, withoutCopySuffix } from "./problem-names.js";
import { compareIds, type Intake, type LooseFile, type Submission, type SubmittedFile } from "./submission.js";

/** An entry of a file, taken as an answer to one problem. Reading the draft throws if the file is broken. */
export interface Candidate {
  readonly problem: number;
  readonly file: SubmittedFile;
  readonly draft: Draft;
  /** Which entry it is, from 1, in a file of several. */
  readonly entry: number | null;
  /** False for a PDF or the like, which never displaces a diagram. */
  readonly inReadableFormat: boolean;
  /** Candidates with the same `original` are copies of one file, and the highest `copy` is the latest. */
  readonly original: string;
  readonly copy: number;
}

export interface Matches {
  readonly candidates: Candidate[];
  /** A warning for each file or entry that answers nothing. */
  readonly strays: Diagnostic[];
}

/** Works out who handed in each file, and which problem it answers. */
export class Matcher {
  readonly #names: ProblemNames;

  constructor(
    private readonly problems: readonly { name: string; match: string | null }[],
    private readonly budget: Budget,
  ) {
    this.#names = new ProblemNames(problems);
  }

  /** One submission for each student, in the order of their ids. */
  students({ submissions, loose }: Intake): Submission[] {
    const byId = new Map<string, Submission>();
    const owned = loose.map((each) => {
      const id = this.#ownerOf(each);
      return { id, name: id, files: [each.file] };
    });
    for (const submission of [...submissions, ...owned]) {
      const earlier = byId.get(submission.id);
      byId.set(submission.id, earlier ? { ...earlier, files: [...earlier.files, ...submission.files] } : submission);
    }
    return [...byId.values()].sort((a, b) => compareIds(a.id, b.id));
  }

  match(files: readonly SubmittedFile[]): Matches {
    const matches: Matches = { candidates: [], strays: [] };
    for (const file of files) this.#matchFile(file, matches);
    return matches;
  }

  #ownerOf({ file, folder }: LooseFile): string {
    const named = this.#names.ofFile(file.name);
    // Only brackets surely mark a copy here: student-1 and student-2 are two people.
    const whole = stemOf(file.name).replace(/(?<=.)\s*\(\d+\)$/, "");
    if (!named) return whole;
    // The 1 of s1.yml is part of an id, unless it is needed to pick a problem.
    const isIdDigit =
      this.#names.isNumber(named.problem) && (this.problems.length === 1 || this.#open(file).length > 1);
    return isIdDigit ? whole : named.rest || folder;
  }

  #matchFile(file: SubmittedFile, { candidates, strays }: Matches): void {
    const stray = (what: string, why: string): void => {
      const hint = `Name it after one of the problems (${listed(
        this.problems.map(({ name }) => name),
        "or",
      )}).`;
      strays.push({
        severity: "warning",
        code: "stray-file",
        message: `${what} was not graded: ${why}`,
        hint,
        file: file.path,
      });
    };
    const named = this.#names.ofFile(file.name);
    const inReadableFormat = attempt(
      () => isReadableFormat(file.name, file.read),
      () => false,
    );
    if (!named && !inReadableFormat) {
      stray("this file", "it is not named for a problem, and is not in a format that fae reads");
      return;
    }
    const drafts = this.#open(file);
    const { original, copy } = named ?? withoutCopySuffix(stemOf(file.name));
    const fallback = named?.problem ?? (this.problems.length === 1 ? 0 : null);
    drafts.forEach((draft, index) => {
      const byName = draft.name === null ? null : this.#names.ofEntry(draft.name);
      const byOrder = draft.name === null && index < this.problems.length ? index : null;
      const problem = drafts.length === 1 ? (named?.problem ?? byName ?? fallback) : (byName ?? byOrder ?? fallback);
      const entry = drafts.length === 1 ? null : index + 1;
      if (problem !== null) candidates.push({ problem, file, draft, entry, inReadableFormat, original, copy });
      else if (entry !== null)
        stray(`entry ${draft.name === null ? entry : quoted(draft.name)}`, "it answers no problem");
      else
        stray(
          "this file",
          draft instanceof BrokenFile
            ? `it is not named for a problem, and cannot be read (${draft.reason})`
            : "it is not named for a problem",
        );
    });
  }

  #open(file: SubmittedFile): Draft[] {
    return attempt(
      () => readDrafts(file.read(), file.path, this.budget),
      (error) => [new BrokenFile(error)],
    );
  }
}

/** Stands for the entries of a file that cannot be read at all. */
class BrokenFile implements Draft {
  readonly name = null;

  constructor(private readonly error: FaeError) {}

  get reason(): string {
    const [{ line, message }] = this.error.diagnostics;
    return line === undefined ? message : `line ${line}: ${message}`;
  }

  read(): never {
    throw this.error;
  }
}
