import { readPlainFlow } from "../plain-flow.js";
import type { Node, Pair, Text } from "../tree.js";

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
    const value = valueAt(text, written, offset + key.length + ": ".length);
    if (!value) break;
    pairs.push({ key: scalar(key, offset), value });
    next = row.index;
  }
  pairs.pop();
  return { pairs, next };
}

function valueAt(text: string, written: string, offset: number): Node | null {
  if (written[0] !== "{") return scalar(written, offset);
  const flow = readPlainFlow(text, offset);
  return flow?.end === offset + written.length ? flow.node : null;
}

function scalar(written: string, offset: number): Text {
  if (written[0] !== '"') return { kind: "text", text: written, offset };
  return { kind: "text", text: written.slice(1, -1), offset: offset + 1, quoted: true };
}
