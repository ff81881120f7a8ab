import { isUtf8 } from "node:buffer";
import { Source } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";
import { unfenced } from "./markdown.js";
import { kindOfFile } from "./signatures.js";

const LINE_BREAK = /\r\r?\n|[\r\u0085\u2028\u2029]/g;
// Byte-order marks, soft hyphens, zero-width spaces and direction marks, which come along when text is pasted.
const INVISIBLE = /[\uFEFF\u00AD\u200B\u200E\u200F\u202A-\u202E\u2060]/g;

/** The one place where bytes become text: in NFC, with \n ending each line, and without a Markdown fence round it. */
export function decode(content: Uint8Array | string, file: string | undefined): Source {
  const text = typeof content === "string" ? content : decodeBytes(content, file);
  return new Source(file, unfenced(normalized(text.replace(LINE_BREAK, "\n").replace(INVISIBLE, ""))));
}

/** In NFC, and without the noncharacter that marks fae's own wide letters. Also for text that was written as escapes. */
export function normalized(text: string): string {
  if (!/[\u0300-\uffff]/.test(text)) return text;
  // Normalising sorts each run of accents in quadratic time, so long runs are cut, as Unicode's stream-safe form does.
  return text
    .replace(/\p{M}{30}(?=\p{M})/gu, "$&\u034F")
    .replaceAll("\uFDD0", "\uFFFD")
    .normalize("NFC");
}

/** Throws if a file's first bytes show that it is not text, and says what it is. */
export function refuseBinary(head: Uint8Array, file: string | undefined): void {
  const kind = kindOfFile(head);
  if (kind) throw notText(`this is ${kind}, which fae cannot read`, file);
}

function notText(message: string, file: string | undefined): InputError {
  const hint = "Hand in the file that JFLAP saves, or write the diagram as YAML and save it as plain text.";
  return new InputError(fault("not-text", message, hint, { file }));
}

const utf8 = new TextDecoder();

function decodeBytes(bytes: Uint8Array, file: string | undefined): string {
  refuseBinary(bytes, file);
  const text = wideText(bytes) ?? (isUtf8(bytes) ? utf8.decode(bytes) : legacyText(bytes));
  // Old tools end a file with Ctrl-Z, or pad it with zeros.
  let end = text.length;
  while (text[end - 1] === "\0" || text[end - 1] === "\x1a") end--;
  if (text.lastIndexOf("\0", end - 1) >= 0) throw notText("this is not a text file", file);
  return text.slice(0, end);
}

/** UTF-16 or UTF-32, known by its byte-order mark, or by the zeros round a first character from ASCII. */
function wideText(bytes: Uint8Array): string | null {
  const isMarked = (first: number, second: number): boolean => bytes[0] === first && bytes[1] === second;
  const [zero0, zero1, zero2, zero3] = [0, 1, 2, 3].map((index) => bytes[index] === 0);
  if (zero0 && zero1) return utf32(bytes, false);
  if (zero2 && zero3 && (zero1 || isMarked(0xff, 0xfe))) return utf32(bytes, true);
  if (isMarked(0xff, 0xfe) || (zero1 && zero3)) return new TextDecoder("utf-16le").decode(bytes);
  if (isMarked(0xfe, 0xff) || (zero0 && zero2)) return new TextDecoder("utf-16be").decode(bytes);
  return null;
}

/** Null if the bytes are not UTF-32, for which Node has no decoder. */
function utf32(bytes: Uint8Array, littleEndian: boolean): string | null {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const codes = Array.from({ length: bytes.length >> 2 }, (_, index) => view.getUint32(4 * index, littleEndian));
  return codes.every((code) => code <= 0x10ffff) ? codes.map((code) => String.fromCodePoint(code)).join("") : null;
}

/** The encoding that XML declares, or else Windows-1252. Lines that are UTF-8 stay so, since files get pasted together. */
function legacyText(bytes: Uint8Array): string {
  const raw = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1");
  const declared = decoderFor(/^<\?xml[^>]{0,99}encoding=["'](?!utf)([\w-]+)/i.exec(raw)?.[1]);
  if (declared) return declared.decode(bytes, STREAM);
  const windows = new TextDecoder("windows-1252");
  return raw.replace(/[^\n]+/g, (line) => {
    const lineBytes = Buffer.from(line, "latin1");
    return isUtf8(lineBytes) ? utf8.decode(lineBytes) : windows.decode(lineBytes, STREAM);
  });
}

// Unless it streams, Node 20 decodes Windows-1252 as Latin-1, which has no smart quotes or dashes.
const STREAM = { stream: true };

function decoderFor(encoding: string | undefined): InstanceType<typeof TextDecoder> | null {
  try {
    return encoding === undefined ? null : new TextDecoder(encoding);
  } catch {
    return null;
  }
}
