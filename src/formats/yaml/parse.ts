import {
  type Alias,
  Composer,
  type CST,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  type ParsedNode,
  Parser,
  type YAMLError,
} from "yaml";
import { Diagnostics, type Source } from "../../core/diagnostics.js";
import { InputError } from "../../core/errors.js";
import { enforce, type Limits, limitError } from "../../core/limits.js";
import { quoted } from "../../core/phrases.js";
import { isBlank, type Node, type Text } from "./tree.js";

/** The documents of a YAML text that are not empty. `byteLimit` also bounds what aliases may add up to. */
export function parseYaml(source: Source, limits: Limits, byteLimit: "maxInputBytes" | "maxAnswerBytes"): Node[] {
  // The library's own check for repeated keys is quadratic; the readers of each map do it instead.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  const documents = [...composer.compose(tokens(source, limits), true, source.text.length)];
  const report = new Diagnostics(source);
  const end = source.text.trimEnd().length;
  let lastLine = 0;
  for (const error of documents.flatMap(({ errors }) => errors)) {
    const offset = Math.max(0, Math.min(error.pos[0], end));
    // One slip often sets off several errors on its line.
    if (source.lineAt(offset) !== lastLine) report.error("yaml-syntax", explain(error), offset, advise(error));
    lastLine = source.lineAt(offset);
  }
  if (report.errorCount > 0) throw new InputError(report.all);

  const converter = new Converter(report, limits, byteLimit);
  const nodes = documents.map(({ contents }) => converter.convert(contents, 0, 0)).filter((node) => !isBlank(node));
  if (report.errorCount > 0) throw new InputError(report.all);
  return nodes;
}

/** The composer recurses, so depth is checked here, where the parser keeps a stack of its own. */
function* tokens(source: Source, limits: Limits): Generator<CST.Token> {
  const parser = new Parser();
  for (const lexeme of new Lexer().lex(source.text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length - 2 > limits.maxNesting)
      throw limitError(limits, "maxNesting", source.place(parser.offset));
  }
  yield* parser.end();
}

function explain({ code, message }: YAMLError): string {
  if (code === "BLOCK_AS_IMPLICIT_KEY") return "this is not valid YAML: a second key starts inside this one's value";
  return `this is not valid YAML: ${message[0].toLowerCase()}${message.slice(1)}`;
}

function advise({ code, message }: YAMLError): string {
  if (code === "TAB_AS_INDENT") return "Indent with spaces.";
  if (/must be sufficiently indented and end with|^Flow .* must end with|closing/.test(message)) {
    return "Close the bracket or quote that was opened before this point.";
  }
  return 'Write "key: value", with a space after the colon, and indent the lines of one block equally. Put "quotes" round a value that holds ": " or starts with a sign.';
}

class Converter {
  readonly #anchors = new Map<string, { node: Node; weight: number }>();
  /** Roughly the bytes that the text would take with its aliases written out. */
  #weight = 0;

  constructor(
    private readonly report: Diagnostics,
    private readonly limits: Limits,
    private readonly byteLimit: "maxInputBytes" | "maxAnswerBytes",
  ) {}

  convert(parsed: ParsedNode | null, fallbackOffset: number, depth: number): Node {
    if (!parsed) return blank(fallbackOffset);
    const offset = parsed.range[0];
    if (isAlias(parsed)) return this.#resolve(parsed.source, offset);
    const before = this.#weight++;
    const node = this.#convertValue(parsed, offset, depth);
    if (parsed.anchor) this.#anchors.set(parsed.anchor, { node, weight: this.#weight - before });
    return node;
  }

  #convertValue(parsed: Exclude<ParsedNode, Alias.Parsed>, offset: number, depth: number): Node {
    if (isScalar(parsed)) {
      if (parsed.tag?.startsWith("!")) {
        // YAML reads `!` as a tag and drops it, which would silently change a pattern or a word.
        const message = `YAML takes ${quoted(parsed.tag)} for a tag, not for text`;
        this.report.error(
          "yaml-syntax",
          message,
          this.report.source.text.lastIndexOf("!", offset),
          'Put "quotes" round the whole value.',
        );
      }
      this.#weight += parsed.source.length;
      const isQuoted = parsed.type === "QUOTE_DOUBLE" || parsed.type === "QUOTE_SINGLE";
      return { kind: "text", text: parsed.source, offset: isQuoted ? offset + 1 : offset, quoted: isQuoted };
    }
    if (depth >= this.limits.maxNesting) throw limitError(this.limits, "maxNesting", this.report.source.place(offset));
    if (!isMap(parsed)) {
      return { kind: "list", items: parsed.items.map((item) => this.convert(item, offset, depth + 1)), offset };
    }
    const pairs = parsed.items.map((pair) => {
      const key = this.#key(this.convert(pair.key, offset, depth + 1));
      return { key, value: this.convert(pair.value, key.offset, depth + 1) };
    });
    return { kind: "map", pairs, offset };
  }

  #key(node: Node): Text {
    if (node.kind === "text") return node;
    this.report.error(
      "yaml-syntax",
      "YAML reads these brackets as a list or a map, not as a name",
      node.offset,
      'Put "quotes" round the name.',
    );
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
    enforce(this.limits, this.byteLimit, this.#weight, this.report.source.place(offset));
    return anchor.node;
  }
}

function blank(offset: number): Text {
  return { kind: "text", text: "", offset };
}
