import { Composer, type CST, Lexer, Parser, type YAMLError } from "yaml";
import { Diagnostics, type Place, type Source } from "../../core/diagnostics.js";
import { fault, InputError } from "../../core/errors.js";
import { type Limits, limitError } from "../../core/limits.js";
import { clipped } from "../../core/phrases.js";
import { type ByteLimit, pieceCounter } from "../pieces.js";
import { Converter } from "./convert.js";
import { readPlainFile } from "./plain-file.js";
import { PLAIN_DEPTH } from "./plain-flow.js";
import { type Tidied, tidy } from "./tidy/tidy.js";
import { isBlank, type Node } from "./tree.js";

const TAB_WIDTHS = [2, 4, 8];

/** The documents of a YAML text that are not empty. `byteLimit` also bounds what aliases may add up to. */
export function parseYaml(source: Source, limits: Limits, byteLimit: ByteLimit): Node[] {
  const plain = limits.maxNesting >= PLAIN_DEPTH ? readPlainFile(source.text) : null;
  if (plain) return [plain];
  const tab = source.text.includes("\t") ? source.text.search(/^[ -]*\t/m) : -1;
  const isMixed = tab >= 0 && /^\t* /m.test(source.text);
  const attempts: Attempt[] = [];
  for (const tabWidth of tab < 0 ? TAB_WIDTHS.slice(0, 1) : TAB_WIDTHS) {
    attempts.push(parseTidied(tidy(source.text, tabWidth), source, limits, byteLimit));
    if (!isMixed && attempts.some(isValid)) break;
  }
  const [first, ...others] = attempts.filter(isValid);
  if (!first) throw new InputError(attempts[0].report.all);
  if (others.every(({ depths }) => String(depths) === String(first.depths))) return first.nodes;
  const message = "tabs and spaces are mixed here, and what belongs to what depends on how wide a tab is";
  throw new InputError(fault("yaml-syntax", message, "Indent with spaces alone.", source.place(tab)));
}

interface Attempt {
  readonly nodes: Node[];
  readonly depths: readonly number[];
  readonly report: Diagnostics;
}

function isValid({ report }: Attempt): boolean {
  return report.errorCount === 0;
}

function parseTidied(tidied: Tidied, source: Source, limits: Limits, byteLimit: ByteLimit): Attempt {
  const composer = newComposer();
  const report = new Diagnostics(source);
  const converter = new Converter(tidied, report, limits, byteLimit);
  const nodes: Node[] = [];
  const end = source.text.trimEnd().length;
  const documents = composer.compose(tokens(tidied, source, limits), true, tidied.text.length);
  let lastLine = 0;
  for (const { errors, contents } of documents) {
    for (const error of errors) {
      const offset = Math.max(0, Math.min(tidied.originalOffset(error.pos[0]), end));
      // One slip often sets off several errors on its line.
      if (source.lineAt(offset) !== lastLine) report.error("yaml-syntax", explain(error), offset, advise(error));
      lastLine = source.lineAt(offset);
    }
    if (report.errorCount === 0) nodes.push(converter.convert(contents, 0, 0));
  }
  return { nodes: nodes.filter((node) => !isBlank(node)), depths: converter.depths, report };
}

const MOST_ERRORS = 1000;

function newComposer(): Composer {
  // The library's own check for repeated keys is quadratic; the readers of each map do it instead.
  const composer = new Composer({ schema: "failsafe", uniqueKeys: false, prettyErrors: false });
  // It has no option to stop at some number of errors, and a broken megabyte would cost a million stack traces.
  const record: (...details: unknown[]) => void = Reflect.get(composer, "onError");
  let count = 0;
  const onError = (at: unknown, code: unknown, message: unknown, isWarning?: boolean): void => {
    if (!isWarning && ++count <= MOST_ERRORS) record(at, code, message);
  };
  Reflect.set(composer, "onError", onError);
  return composer;
}

/** The composer recurses, so depth is checked here, where the parser keeps a stack of its own. */
function* tokens(tidied: Tidied, source: Source, limits: Limits): Generator<CST.Token> {
  const parser = new Parser();
  const here = (): Place => source.place(tidied.originalOffset(parser.offset));
  const countPiece = pieceCounter(limits, here);
  for (const lexeme of new Lexer().lex(tidied.text)) {
    countPiece();
    yield* parser.next(lexeme);
    // The stack also holds the document and the current scalar.
    if (parser.stack.length - 2 > limits.maxNesting) throw limitError(limits, "maxNesting", here());
  }
  yield* parser.end();
}

const EXPLANATIONS: Partial<Record<YAMLError["code"], string>> = {
  BLOCK_AS_IMPLICIT_KEY: "the next key is indented more than this one, which already has a value",
  MULTILINE_IMPLICIT_KEY: 'this line is not "key: value", or the next is indented too far',
};

function explain({ code, message }: YAMLError): string {
  return `this is not valid YAML: ${EXPLANATIONS[code] ?? clipped(message[0].toLowerCase() + message.slice(1), 160)}`;
}

function advise({ message }: YAMLError): string {
  if (/must be sufficiently indented and end with|^Flow .* must end with|closing/.test(message)) {
    return 'Close the bracket or quote that was opened before this point. Between brackets, put "quotes" round any sign.';
  }
  if (/flow/i.test(message)) return 'Between brackets, put "quotes" round each value that holds a sign or a comma.';
  return 'Write "key: value", and indent the lines of one block equally. Start a line of prose with #.';
}
