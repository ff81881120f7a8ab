import type { Diagnostic } from "../../core/diagnostics.js";
import { fault, InputError } from "../../core/errors.js";
import { counted, quoted } from "../../core/phrases.js";
import { type Results, roundScore, type StudentResult } from "../../grading/results.js";
import { note } from "../../submissions/submission.js";
import { studentFeedback, totalPoints } from "../feedback-text.js";
import { textCell } from "../grades-csv.js";
import type { Target } from "./layout.js";
import { pairRows } from "./pairing.js";
import type { Gradebook } from "./read.js";
import { numberIn, type Row, sheetBytes, textAt, withCell } from "./sheet.js";

export interface FillOptions {
  readonly column?: string;
  /** Also write the grades that a person should look at first. */
  readonly fillAll?: boolean;
  /** Scale the grades to the gradebook's maximum. */
  readonly scale?: boolean;
}

export interface Filled {
  readonly bytes: Uint8Array;
  readonly summary: string;
  readonly diagnostics: readonly Diagnostic[];
}

/** A copy of the gradebook with the grades in it. Every other cell stays as it is. */
export function fillGradebook(gradebook: Gradebook, results: Results, options: FillOptions): Filled {
  const { file, sheet, layout } = gradebook;
  const diagnostics: Diagnostic[] = [];
  const warn = (code: string, message: string, hint?: string): void => {
    diagnostics.push(note(`gradebook-${code}`, message, file, hint));
  };
  const target = layout.target({ column: options.column, title: results.title, file });
  const { students, by } = pairRows(layout, results.students);
  if (students.size === 0) {
    const message = `none of the students who were graded is in this ${layout.platform} gradebook`;
    throw new InputError(
      fault("bad-gradebook", message, "Download it from the same assignment as the submissions.", { file }),
    );
  }
  if (by !== null) warn("ids", `students were found by the column ${quoted(by)}`);

  const [total, maximum] = [totalPoints(results), numberIn(target.maximum)];
  if (options.scale && (maximum === null || total === 0)) {
    const message = "the grades cannot be scaled, since the gradebook or the assignment gives no points";
    throw new InputError(fault("bad-gradebook", message, "Leave out --scale.", { file }));
  }
  if (!options.scale && maximum !== null && maximum !== total) {
    const skipped = layout.platform === "Moodle" && maximum < total ? ", and Moodle skips a grade above that" : "";
    warn(
      "maximum",
      `the assignment is out of ${total}, but the gradebook is out of ${maximum}${skipped}`,
      "Add --scale to convert the grades.",
    );
  }
  const factor = options.scale ? (maximum as number) / total : 1;
  const point = decimalMark(gradebook, target);

  const filled = new Map<Row, Row>();
  for (const entry of layout.entries) {
    const { row } = entry;
    const student = students.get(entry);
    const who = `${entry.name} (${entry.id})`;
    const before = textAt(row, target.grade);
    const left = before === "" ? "the grade was left empty" : `the grade ${before} was left as it is`;
    const doubt = student ? doubtAbout(student) : "is in the gradebook, but handed in nothing";
    if (/^EX$/i.test(before)) {
      warn("excused", `${who} is excused, so ${left}`);
      continue;
    }
    if (doubt !== null) {
      // Work that a row lacks may be there under another id, so a 0 for it replaces no grade.
      const insists = options.fillAll && (student !== undefined || before === "");
      warn(student ? "held" : "no-submission", `${who} ${doubt}, ${insists ? "which counts 0" : `so ${left}`}`);
      if (!insists) continue;
    }
    const grade = roundScore((student?.score ?? 0) * factor);
    if (before !== "" && numberIn(before) !== grade)
      warn("replaced", `${who} had the grade ${before}, and now has ${grade}`);
    const text = String(grade).replace(".", point);
    let changed = withCell(row, target.grade, { text, quoted: row[target.grade]?.quoted ?? false });
    if (student && target.feedback !== null) {
      const comment = commentHtml(studentFeedback(student, results), sheet.encoding === "latin1");
      if (![comment, ""].includes(row[target.feedback]?.text ?? ""))
        warn("replaced", `the feedback comment of ${who} was replaced`);
      changed = withCell(changed, target.feedback, { text: comment, quoted: true });
    }
    filled.set(row, changed);
  }
  const found = new Set(students.values());
  for (const { id, name, score } of results.students.filter((student) => !found.has(student))) {
    warn("no-row", `${name === id ? id : `${name} (${id})`} scored ${score}, but is not in the gradebook`);
  }

  const empty = layout.entries.length - filled.size;
  const summary = [
    `Filled ${quoted(layout.headings[target.grade])} for ${filled.size} of ${counted(layout.entries.length, "student")} in the ${layout.platform} gradebook.`,
    ...(empty > 0 && !options.fillAll ? ["Look at the others, or add --fill-all to count what is in doubt as 0."] : []),
  ].join(" ");
  return {
    bytes: sheetBytes({ ...sheet, rows: sheet.rows.map((row) => filled.get(row) ?? row) }),
    summary,
    diagnostics,
  };
}

/** Why a person should look before this student's grade is uploaded. */
function doubtAbout({ answers }: StudentResult): string | null {
  if (answers.every(({ verdict }) => verdict === "missing")) return "handed in nothing that answers a problem";
  const doubtful = answers.find(({ verdict }) => verdict === "unreadable" || verdict === "undecided");
  return doubtful ? `has an ${doubtful.verdict} answer to ${doubtful.problem}` : null;
}

/** The site reads numbers as it writes them. */
function decimalMark({ layout }: Gradebook, { grade, maximum }: Target): string {
  const numbers = [maximum, ...layout.entries.map(({ row }) => textAt(row, grade))];
  return numbers.map((text) => /^[\d., ]+([.,])\d\d?$/.exec(text)?.[1]).find(Boolean) ?? ".";
}

/** Moodle shows a comment as HTML. Character references also carry what a legacy code page lacks. */
function commentHtml(text: string, asciiOnly: boolean): string {
  const escaped = textCell(
    text
      .trimEnd()
      .replace(asciiOnly ? /[&<>]|[^\0-\x7f]/gu : /[&<>]/g, (character) => `&#${character.codePointAt(0)};`)
      .replaceAll("\n", "<br>"),
  );
  return `<pre>${escaped}</pre>`;
}
