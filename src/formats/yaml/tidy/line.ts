import { fieldNamed } from "../schema.js";
import { hasArrow } from "../state-line.js";
import { readExpectation, readMark } from "../vocabulary.js";
import { isQuote, lineEnd, matchAt, quotedEnd, spacesAt } from "./scan.js";

/** One line of block YAML, as a person meant it. All offsets are in the whole text. */
export interface Line {
  readonly start: number;
  readonly end: number;
  /** The indentation and any list dashes, as YAML wants them. */
  readonly lead: string;
  /** The width of the indentation alone. */
  readonly indent: number;
  /** Where the rest begins. */
  readonly content: number;
  readonly key: Key | null;
}

export interface Key {
  readonly text: string;
  readonly colon: number;
  /** What follows the colon, without a comment. */
  readonly value: string;
}

// Word processors turn a list's hyphen into a dash or a bullet.
const BULLET = /[-–—•](?:[ \t]+|(?=\n|$))/y;

export function readLine(text: string, start: number, tabWidth: number): Line {
  const end = lineEnd(text, start);
  let written = spacesAt(text, start);
  const indent = widened(written, tabWidth).length;
  const bulletAt = (at: number): string | null => matchAt(BULLET, text, at);
  for (let bullet = bulletAt(start + written.length); bullet; bullet = bulletAt(start + written.length)) {
    written += `-${bullet.slice(1)}`;
  }
  const content = start + written.length;
  return {
    start,
    end,
    lead: widened(written, tabWidth),
    indent,
    content,
    key: keyOf(text.slice(content, end), content),
  };
}

function widened(lead: string, tabWidth: number): string {
  if (!lead.includes("\t")) return lead;
  return lead.split("\t").reduce((left, right) => left + " ".repeat(tabWidth - (left.length % tabWidth)) + right);
}

/** The key ends at the first colon that has a space after it, or else at the first of all, as in `A:a -> B` or before prose. */
function keyOf(rest: string, offset: number): Key | null {
  const closing = isQuote(rest[0]) ? quotedEnd(rest, 0) : 0;
  const from = closing > 0 && /^[ \t]*[:：]/.test(rest.slice(closing)) ? closing : 0;
  if (from === 0 && closing !== 0 && /^["']/.test(rest)) return null;
  const tail = rest.slice(from).split(/[ \t]#/, 1)[0];
  const [first, spaced] = [tail.search(/[:：]/), tail.search(/:(?:[ \t]|$)/)];
  if (first < 0) return null;
  const colon = spaced < 0 || /^(description|title|feedback)[:：]/i.test(tail) ? first : spaced;
  return {
    text: rest.slice(0, from + colon).trimEnd(),
    colon: offset + from + colon,
    value: tail.slice(colon + 1).trim(),
  };
}

export function isListItem({ lead, indent }: Line): boolean {
  return lead.length > indent;
}

/** Whether YAML too sees the line's colon as the end of a key. */
export function isSpaced(text: string, { colon }: Key): boolean {
  return text[colon] === ":" && /\s/.test(text[colon + 1] ?? "\n");
}

/** Whether a line can only be a state with its arrows, or a word with its expectation, however it is indented. */
export function isRow(line: Line): boolean {
  const { key } = line;
  if (!key || isListItem(line) || hasArrow(key.text) || fieldNamed(key.text)) return false;
  return hasArrow(key.value) || readMark(key.value) !== undefined || readExpectation(key.value) !== undefined;
}
