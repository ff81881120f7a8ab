import { plainText, plainValue } from "../plain-flow.js";
import type { Pair } from "../tree.js";

// Nothing in such a line means anything to YAML but its one colon, and any quotes or brackets round a whole part.
const PLAIN_ROW = /( +)([\w(][^\s:：#]*|"[^\s"\\#]+"): ([\w(][^\n\t:#]*(?<! )|"[^\n\t"\\#]*"|\{[^\n\t#]*\})\n/y;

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
    const [, indentation, key, written] = row;
    const offset = row.index + indentation.length;
    const value = plainValue(text, written, offset + key.length + ": ".length);
    if (!value) break;
    pairs.push({ key: plainText(key, offset), value });
    next = row.index;
  }
  pairs.pop();
  return { pairs, next };
}
