// In an answer an unknown key is only a warning. These are the ones whose loss would change what is graded.
import type { Diagnostics } from "../../core/diagnostics.js";
import { nearest, quoted } from "../../core/phrases.js";
import type { Diagram } from "../diagram.js";
import { fieldNamed } from "./schema.js";
import { hasArrow } from "./state-line.js";
import { isBlank, itemsOf, type Mapping, type Node, type Pair } from "./tree.js";
import { foldKey, readMark } from "./vocabulary.js";

function resembles(key: string, stems: RegExp, spellings: readonly string[]): boolean {
  return stems.test(foldKey(key)) || nearest(foldKey(key), spellings) !== undefined;
}

/** Reports the unknown keys that evidently give a diagram another start, more accepting states, or more arrows. */
export function reportLostKeys(entry: Mapping, { states, start }: Diagram, report: Diagnostics): void {
  const unknown = unknownPairs(entry);
  if (unknown.length === 0) return;
  const stateNamed = new Map(states.map((state) => [state.name, state]));
  for (const { key, value } of unknown) {
    const words = wordsOf(value);
    const named = words.flatMap((word) => stateNamed.get(word) ?? []);
    const refuse = (what: string, hint: string): void =>
      report.error(
        "lost-key",
        `${quoted(key.text)} seems to give ${what}, but fae knows no such key`,
        key.offset,
        hint,
      );
    if (resembles(key.text, /start|init|begin|^[qs]0$/, ["start", "startstate", "initial"])) {
      if (named.some((state) => state !== states[start])) refuse("the start", 'Write "start:".');
    } else if (resembles(key.text, /ac+ept|final|^end|^f$/, ["accepting", "accept", "final", "acceptingstates"])) {
      if (named.some(({ accepting }) => !accepting)) refuse("accepting states", 'Write "accepting:".');
    } else if (/^(transition|delta|δ|arrow|edge)/.test(foldKey(key.text)) && value.kind !== "text") {
      refuse("arrows", 'Write them on their states\' lines, as in "A: a -> B, b -> A".');
    } else if (value.kind === "text" && isStateLine(key.text, value.text, stateNamed.has(key.text))) {
      refuse("a state", 'Indent it under "states:", on one line for each state.');
    }
  }
}

/** Reports a misspelt `states`, without which the entry's regex would be graded in the diagram's place. */
export function reportLostStates(entry: Mapping, report: Diagnostics): void {
  for (const { key, value } of unknownPairs(entry)) {
    if (value.kind !== "map" || !resembles(key.text, /^state|^transition/, ["states"])) continue;
    report.error(
      "lost-key",
      `${quoted(key.text)} seems to give the states, but fae knows no such key`,
      key.offset,
      'Write "states:".',
    );
  }
}

function unknownPairs({ pairs }: Mapping): Pair[] {
  return pairs.filter(({ key, value }) => fieldNamed(key.text) === undefined && !isBlank(value));
}

/** A line that would be the start, or adds to a known state. Any other state outside `states` cannot be reached. */
function isStateLine(key: string, line: string, isKnown: boolean): boolean {
  const marks = line.split(/[\s,;]+/).map(readMark);
  if (isKnown) return hasArrow(line) || marks.every((mark) => mark !== undefined);
  return hasArrow(line) && marks.includes("start") && !/\s/.test(key);
}

function wordsOf(value: Node): string[] {
  const parts = value.kind === "map" ? value.pairs.map(({ key }) => key) : itemsOf(value);
  return parts.flatMap((part) => (part.kind === "text" ? [part.text, ...part.text.split(/[\s,;{}]+/)] : []));
}
