// Small pieces that both kinds of page use.
import type { Verdict } from "../../checking/finding.js";
import { type Diagnostic, placeText } from "../../core/diagnostics.js";
import { showWord } from "../../core/word.js";
import { type Markup, markup } from "../../formats/markup.js";
import type { AnswerResult, StudentResult } from "../../grading/results.js";

export function wordCode(word: string, letters: readonly string[]): Markup {
  return markup`<code>${showWord(word, letters)}</code>`;
}

/** The name, and the id if that is something else. */
export function studentName({ id, name }: StudentResult): Markup {
  return markup`<bdi>${name}</bdi>${name !== id && markup` <small><bdi>${id}</bdi></small>`}`;
}

/** A sign and a word go with each colour, so that none is needed. */
export function standing({ verdict, violations }: Pick<AnswerResult, "verdict" | "violations">): {
  tone: "good" | "bad" | "open";
  sign: string;
  word: Verdict | "breaks a rule";
} {
  if (verdict === "wrong") return { tone: "bad", sign: "✗", word: verdict };
  if (verdict !== "correct") return { tone: "open", sign: "?", word: verdict };
  return violations.length > 0
    ? { tone: "open", sign: "!", word: "breaks a rule" }
    : { tone: "good", sign: "✓", word: verdict };
}

export function diagnosticList(diagnostics: readonly Diagnostic[]): Markup | false {
  return diagnostics.length > 0 && markup`<ul class="diagnostics">${diagnostics.map(diagnosticItem)}</ul>`;
}

function diagnosticItem(diagnostic: Diagnostic): Markup {
  const { severity, code, message, hint, excerpt, file } = diagnostic;
  const label = severity === "error" ? "Error" : code.startsWith("violation-") ? "Rule broken" : "Note";
  const [sign = " ", ...rest] = excerpt?.text.slice(excerpt.caret).trimEnd() ?? "";
  return markup`<li class="${severity}">
    <b>${label}:</b> ${message}${file !== undefined && markup` <small><bdi>${placeText(diagnostic)}</bdi></small>`}
    ${excerpt && markup`<pre>${excerpt.text.slice(0, excerpt.caret)}<mark>${sign}</mark>${rest.join("")}</pre>`}
    ${hint !== undefined && markup`<p>${hint}</p>`}
  </li>`;
}
