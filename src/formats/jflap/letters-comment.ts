// JFLAP 7 has no place for an alphabet. A comment, which it ignores, lets fae read back unused and long letters.
import type { Alphabet } from "../../core/alphabet.js";
import { normalized } from "../decode.js";

const LEAD = "The letters: ";
// A comment may not hold "--", and spaces stand between the letters.
const ESCAPED = /[\s%-]/g;

export function lettersComment(alphabet: Alphabet): string {
  const escaped = (sign: string): string => `%${sign.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return `<!--${LEAD}${alphabet.map((letter) => letter.replace(ESCAPED, escaped)).join(" ")}-->`;
}

export function readLettersComment(comments: readonly string[]): Alphabet {
  const comment = comments.find((each) => each.startsWith(LEAD)) ?? "";
  const sign = (_: string, code: string): string => String.fromCharCode(Number.parseInt(code, 16));
  const letters = comment.slice(LEAD.length).match(/\S+/g) ?? [];
  return [...new Set(letters.map((letter) => normalized(letter.replace(/%([\da-f]{4})/g, sign))))];
}
