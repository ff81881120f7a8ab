import type { Pair } from "../tree.js";

// Nothing in such a line means anything to YAML but its one colon.
const PLAIN_ROW = /( +)(\w[^\s:：#]*): (\w[^\n\t:#]*)(?<! )\n/y;

/**
 * Reads a run of equally indented lines such as `A: a -> B`, which the YAML library would need several times the time
 * and memory for. The run's last line is left unread, since its value may go on below; `next` is where it starts.
 */
export function readPlainRows(text: string, start: number): { pairs: Pair[]; next: number } {
  const pairs: Pair[] = [];
  let next = start;
  PLAIN_ROW.lastIndex = start;
  const first = PLAIN_ROW.exec(text);
  for (let row = first; row && row[1] === first?.[1]; row = PLAIN_ROW.exec(text)) {
    const [, indentation, key, value] = row;
    const offset = row.index + indentation.length;
    pairs.push({
      key: { kind: "text", text: key, offset },
      value: { kind: "text", text: value, offset: offset + key.length + ": ".length },
    });
    next = row.index;
  }
  pairs.pop();
  return { pairs, next };
}
