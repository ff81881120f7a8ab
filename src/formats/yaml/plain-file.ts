import { PLAIN_DEPTH, plainText, plainValue, readPlainFlow } from "./plain-flow.js";
import type { Mapping, Node, Pair, Text } from "./tree.js";

// A line in which nothing means anything to YAML, or needs tidying, but its dash and its one colon.
const PLAIN_LINE = /(- | *)(\w+|"\w*"):(?: ([\w(][^\s:#]*(?: [^\s:#]+){0,500}))?(?:\n+|$)/y;
// Only under these keys are brackets surely a list or a map. Elsewhere they may be a pattern or a name.
const BRACKETED_LINE = /(- | *)(language|strings): ([[{].*)(?:\n+|$)/y;
const LEADING_COMMENTS = /^(?:#.*\n+){0,50}/;

/**
 * Reads JSON, and the usual answer, an entry or a list of entries made of `key: value` lines, in a fraction of the YAML
 * library's time. Null for any other text, valid or not.
 */
export function readPlainFile(text: string): Node | null {
  const start = LEADING_COMMENTS.exec(text)?.[0].length ?? 0;
  const flow = readPlainFlow(text, start);
  if (flow) return text.slice(flow.end).trim() === "" ? flow.node : null;
  const isList = text[start] === "-";
  const entries: Mapping[] = [];
  const open: { column: number; pairs: Pair[] }[] = [];
  /** A key whose value is the map on the lines below. */
  let parent: Text | null = null;

  for (let at = start; at < text.length; ) {
    PLAIN_LINE.lastIndex = BRACKETED_LINE.lastIndex = at;
    const line = PLAIN_LINE.exec(text) ?? BRACKETED_LINE.exec(text);
    if (!line) return null;
    at += line[0].length;
    const [, lead, name, value] = line;
    const column = lead.length;
    const offset = line.index + column;
    if (parent || lead === "- " || entries.length === 0) {
      const pairs: Pair[] = [];
      const outer = open[open.length - 1];
      if (parent ? lead === "- " || column <= outer.column : lead !== (isList ? "- " : "")) return null;
      if (parent) outer.pairs.push({ key: parent, value: { kind: "map", pairs, offset } });
      else entries.push({ kind: "map", pairs, offset });
      open.splice(parent ? open.length : 0, open.length, { column, pairs });
    }
    while (open.length > 1 && open[open.length - 1].column > column) open.pop();
    const level = open[open.length - 1];
    if (level.column !== column || open.length >= PLAIN_DEPTH) return null;
    const key = plainText(name, offset);
    parent = value === undefined ? key : null;
    if (parent) continue;
    // The list of entries and the entry are two levels already.
    const node = plainValue(text, value, offset + name.length + 2, 2);
    if (!node || (node.kind !== "text" && open.length > 1)) return null;
    level.pairs.push({ key, value: node });
  }
  if (parent || entries.length === 0) return null;
  return isList ? { kind: "list", items: entries, offset: start } : entries[0];
}
