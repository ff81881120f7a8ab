import { type Alias, isAlias, isMap, isScalar, type ParsedNode, type Scalar, type YAMLMap } from "yaml";
import type { Diagnostics } from "../../core/diagnostics.js";
import { type Limits, limitError } from "../../core/limits.js";
import { quoted } from "../../core/phrases.js";
import { normalized } from "../decode.js";
import type { ByteLimit } from "../pieces.js";
import type { Tidied } from "./tidy/tidy.js";
import type { Node, Pair, Text } from "./tree.js";

/** Turns the library's nodes for a tidied text into fae's, whose offsets are in the text as it was typed. */
export class Converter {
  readonly #anchors = new Map<string, { node: Node; weight: number }>();
  /** Roughly the bytes that the text would take with its aliases written out. */
  #weight = 0;
  /** How deep each node lies, in order. Two readings of one text agree if these do. */
  readonly depths: number[] = [];

  constructor(
    private readonly tidied: Tidied,
    private readonly report: Diagnostics,
    private readonly limits: Limits,
    private readonly byteLimit: ByteLimit,
  ) {}

  convert(parsed: ParsedNode | null, fallbackOffset: number, depth: number): Node {
    if (!parsed) return blank(fallbackOffset);
    this.depths.push(depth);
    const offset = this.tidied.originalOffset(parsed.range[0]);
    if (isAlias(parsed)) return this.#resolve(parsed.source, offset);
    const before = this.#weight++;
    const node = this.#convertValue(parsed, offset, depth);
    if (parsed.anchor) this.#anchors.set(parsed.anchor, { node, weight: this.#weight - before });
    return node;
  }

  #convertValue(parsed: Exclude<ParsedNode, Alias.Parsed>, offset: number, depth: number): Node {
    if (isScalar(parsed)) return this.#text(parsed, offset);
    if (depth >= this.limits.maxNesting) throw limitError(this.limits, "maxNesting", this.report.source.place(offset));
    if (isMap(parsed)) {
      const start = this.tidied.rowsBefore.get(offset)?.start ?? offset;
      return { kind: "map", pairs: this.#pairs(parsed, offset, depth + 1), offset: start };
    }
    return { kind: "list", items: parsed.items.map((item) => this.convert(item, offset, depth + 1)), offset };
  }

  #text({ source, type, range, tag, anchor, comment }: Scalar.Parsed, offset: number): Text {
    // YAML drops a tag or an anchor, which would silently change a pattern or a word.
    const dropped = tag?.startsWith("!") ? tag : anchor && source === "" ? `&${anchor}` : null;
    if (dropped) {
      const message = `YAML takes ${quoted(dropped)} for ${dropped === tag ? "a tag" : "an anchor"}, not for text`;
      const place = (): number => this.report.source.text.lastIndexOf(dropped[0], offset);
      this.report.error("yaml-syntax", message, place, 'Put "quotes" round the whole value.');
    }
    this.#weight += source.length;
    const commented = typeof comment === "string";
    if (type === "PLAIN") return { kind: "text", text: source, offset, commented };
    if (type === "QUOTE_DOUBLE" || type === "QUOTE_SINGLE") {
      const inside = this.tidied.originalOffset(range[0] + 1);
      // Quotes that the tidying added take up no room in the file.
      return {
        kind: "text",
        text: normalized(source),
        offset: inside,
        quoted: true,
        commented: commented && inside === offset,
      };
    }
    const body = this.tidied.originalOffset(this.tidied.text.indexOf("\n", range[0]) + 1 || range[0]);
    return { kind: "text", text: source.trimEnd(), offset: body };
  }

  #pairs(map: YAMLMap.Parsed, offset: number, depth: number): Pair[] {
    const pairs = map.items.flatMap((pair): Pair[] => {
      const key = this.#key(this.convert(pair.key, offset, depth));
      if (!pair.value) return [splitAtColon(key) ?? { key, value: blank(key.offset), bare: true }];
      const rows = pair.key ? this.tidied.rowsBefore.get(this.tidied.originalOffset(pair.key.range[0])) : undefined;
      if (rows) this.#weight += key.offset - rows.start;
      return [...(rows?.pairs ?? []), { key, value: this.convert(pair.value, key.offset, depth) }];
    });
    return pairs.some(isMerge) ? merged(pairs) : pairs;
  }

  #key(node: Node): Text {
    if (node.kind === "text") return node;
    const message = "YAML reads these brackets as a list or a map, not as a name";
    this.report.error("yaml-syntax", message, node.offset, 'Put "quotes" round the name.');
    return blank(node.offset);
  }

  #resolve(name: string, offset: number): Node {
    const anchor = this.#anchors.get(name);
    if (!anchor) {
      const message = `YAML takes ${quoted(`*${name}`)} for a reference to an anchor, and there is none`;
      this.report.error("yaml-syntax", message, offset, 'Put "quotes" round text that starts with *.');
      return blank(offset);
    }
    this.#weight += anchor.weight;
    if (this.#weight <= this.limits[this.byteLimit]) return anchor.node;
    const lead = "with its aliases written out, this passes the limit of";
    throw limitError(this.limits, this.byteLimit, this.report.source.place(offset), lead);
  }
}

function blank(offset: number): Text {
  return { kind: "text", text: "", offset };
}

/** To YAML, `{a:B}` holds the one key "a:B". */
function splitAtColon({ text, offset, quoted }: Text): Pair | null {
  const colon = quoted ? -1 : text.indexOf(":", 1);
  if (colon < 0) return null;
  return {
    key: { kind: "text", text: text.slice(0, colon).trimEnd(), offset },
    value: { kind: "text", text: text.slice(colon + 1), offset: offset + colon + 1 },
  };
}

function isMerge({ key, value }: Pair): boolean {
  return key.text === "<<" && !key.quoted && value.kind === "map";
}

/** `<<: *defaults` brings in the keys that a map does not have itself. */
function merged(pairs: readonly Pair[]): Pair[] {
  const own = new Set(pairs.map(({ key }) => key.text));
  return pairs.flatMap((pair) =>
    isMerge(pair) && pair.value.kind === "map" ? pair.value.pairs.filter(({ key }) => !own.has(key.text)) : [pair],
  );
}
