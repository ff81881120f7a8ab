import type { Diagnostic } from "../core/diagnostics.js";
import { listed } from "../core/phrases.js";
import type { Candidate } from "../submissions/match.js";
import { better, type GradedAnswer } from "./graded-answer.js";

// Each is graded on a budget of its own, so without a bound one student could hold up the class.
const MOST_GRADED = 20;

/** Grades the latest copy of a student's answers to one problem, or else the best-scoring, and says which it chose. */
export function gradeRivals(rivals: readonly Candidate[], grade: (candidate: Candidate) => GradedAnswer): GradedAnswer {
  if (rivals.length === 1) return grade(rivals[0]);
  const readable = rivals.filter(({ inReadableFormat }) => inReadableFormat);
  const contenders = latestCopies(readable.length > 0 ? readable : rivals);
  const graded = contenders.slice(0, MOST_GRADED).map(grade);
  const best = graded.reduce(better);
  const chosen = contenders[graded.indexOf(best)];

  let reason = contenders.length > MOST_GRADED ? `scores best of the first ${MOST_GRADED}` : "scores best";
  if (contenders.length === 1) reason = readable.length === 1 ? "is the one that fae can read" : "is the latest copy";
  const others = listed(rivals.filter((rival) => rival !== chosen).map(label));
  const message = `${rivals.length} answers were handed in: ${label(chosen)} was graded because it ${reason}, and not ${others}`;
  const note: Diagnostic = { severity: "warning", code: "rival-files", message, file: chosen.file.path };
  return { ...best, result: { ...best.result, diagnostics: [...best.result.diagnostics, note] } };
}

function latestCopies(rivals: readonly Candidate[]): Candidate[] {
  const latest = new Map<string, number>();
  for (const { original, copy } of rivals) latest.set(original, Math.max(copy, latest.get(original) ?? 0));
  return rivals.filter(({ original, copy }) => copy === latest.get(original));
}

function label({ file, entry }: Candidate): string {
  return entry === null ? file.path : `entry ${entry} of ${file.path}`;
}
