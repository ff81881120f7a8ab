// A pattern on its own, as `--to regex` prints it.
import { isUtf8 } from "node:buffer";
import { decode } from "./decode.js";

/** The text without its last line break. Decoding a diagram drops or changes characters that a class may list. */
export function patternText(bytes: Uint8Array, file: string): string {
  return (isUtf8(bytes) ? new TextDecoder().decode(bytes) : decode(bytes, file).text).replace(/\r?\n$/, "");
}

const ESCAPE_OR_CLASS = /\\.|\[\^?\]?[^\]]*\]?/gs;
const DIAGRAM = /(states|regex)["']?\s*:|<structure/i;
/** Outside a class: a second line, a key of YAML, or rlsm's start mark or transition. */
const NOT_A_PATTERN = /\p{Cc}|: |(^| )\*?\}|-[^-]+->/u;

/** Whether text is a pattern, and no diagram. Words with no sign among them are prose, unless letters are given. */
export function looksLikePattern(text: string, hasLetters: boolean): boolean {
  const outside = text.replace(ESCAPE_OR_CLASS, "x");
  if (text.trim() === "" || DIAGRAM.test(text) || NOT_A_PATTERN.test(outside)) return false;
  return hasLetters || !outside.includes(" ") || /[|*+?({^]/.test(outside);
}
