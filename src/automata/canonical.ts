import { columnSpans, joinSpans, type Span } from "../core/alphabet.js";
import type { Dfa } from "./dfa.js";
import { trapOf } from "./live.js";

/**
 * Text that two minimal DFAs share exactly when they accept the same words, whatever their alphabets: the live
 * states, numbered breadth first in code point order, as in `0:a>1;*1:a-b>1`.
 */
export function canonicalText(minimal: Dfa): string {
  const { alphabet, next, accepting } = minimal;
  const spans = columnSpans(alphabet);
  const long = [...alphabet.keys()].filter((column) => spans[column].length === 0);
  long.sort((a, b) => (alphabet[a] < alphabet[b] ? -1 : 1));
  const characters = [...alphabet.keys()].filter((column) => spans[column].length > 0);
  characters.sort((a, b) => spans[a][0][0] - spans[b][0][0]);
  const label = (columns: readonly number[]): string[] => [
    ...joinSpans(columns.flatMap((column) => spans[column])).map(spanText),
    ...columns.filter((column) => spans[column].length === 0).map((column) => JSON.stringify(alphabet[column])),
  ];

  const trap = trapOf(minimal);
  const numbers = new Map([[0, 0]]);
  const rows: string[] = [];
  for (const [state, number] of numbers) {
    const columnsTo = new Map<number, number[]>();
    for (const column of [...characters, ...long]) {
      const target = next[state * alphabet.length + column];
      if (target === trap) continue;
      if (!numbers.has(target)) numbers.set(target, numbers.size);
      if (!columnsTo.get(target)?.push(column)) columnsTo.set(target, [column]);
    }
    const arrows = Array.from(columnsTo, ([target, columns]) => `${label(columns).join()}>${numbers.get(target)}`);
    rows.push(`${accepting[state] ? "*" : ""}${number}:${arrows.join()}`);
  }
  return rows.join(";");
}

function spanText([low, high]: Span): string {
  return (low === high ? [low] : [low, high]).map(codeText).join("-");
}

function codeText(code: number): string {
  const character = String.fromCodePoint(code);
  return /\w/.test(character) ? character : `U+${code.toString(16).toUpperCase().padStart(4, "0")}`;
}
