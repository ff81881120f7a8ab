import { codeOf, type Span } from "../core/alphabet.js";
import { quoted, suggestion } from "../core/phrases.js";
import type { Scanner } from "./scanner.js";
import type { Regex } from "./syntax-tree.js";

// POSIX's classes in the C locale, as pairs of first and last characters.
const NAMED_CLASSES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    alnum: "09AZaz",
    alpha: "AZaz",
    blank: "\t\t  ",
    cntrl: "\0\x1f\x7f\x7f",
    digit: "09",
    graph: "!~",
    lower: "az",
    print: " ~",
    punct: "!/:@[`{~",
    space: "\t\r  ",
    upper: "AZ",
    xdigit: "09AFaf",
  }),
);

/** Reads `[…]`. A `]` that comes first and a `-` that comes last are themselves, and nothing is an escape. */
export function parseClass(scanner: Scanner): Regex {
  const opening = scanner.offset;
  scanner.take();
  const negated = scanner.skip("^");
  const spans: Span[] = [];
  while (spans.length === 0 || !scanner.skip("]")) {
    if (scanner.peek() === "") {
      throw scanner.error("this [ is never closed", "End the class with ], or write \\[ for the letter.", opening);
    }
    spans.push(...(namedClass(scanner) ?? [range(scanner)]));
  }
  return { kind: "class", spans, negated };
}

function namedClass(scanner: Scanner): Span[] | null {
  const start = scanner.offset;
  const name = scanner.match(/\[:(\w+):\]/y)?.[1];
  if (name === undefined) return null;
  const ends = NAMED_CLASSES.get(name);
  if (ends === undefined) {
    const hint = suggestion(name, [...NAMED_CLASSES.keys()], "The classes are");
    throw scanner.error(`there is no class named ${quoted(name)}`, hint, start);
  }
  return Array.from({ length: ends.length / 2 }, (_, pair) => [codeOf(ends[2 * pair]), codeOf(ends[2 * pair + 1])]);
}

function range(scanner: Scanner): Span {
  const start = scanner.offset;
  const low = scanner.take();
  const high = scanner.match(/-([^\]])/uy)?.[1] ?? low;
  if (codeOf(high) < codeOf(low)) {
    throw scanner.error(`the range ${low}-${high} runs backwards`, `Write ${high}-${low}.`, start);
  }
  return [codeOf(low), codeOf(high)];
}
