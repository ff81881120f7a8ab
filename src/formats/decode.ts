import { Source } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";

const SIGNATURES: readonly [start: string, what: string][] = [
  ["%PDF", "a PDF"],
  ["\x89PNG", "a PNG picture"],
  ["\xff\xd8\xff", "a JPEG photograph"],
  ["GIF8", "a GIF picture"],
  ["PK\x03\x04", "a zip archive or an Office document"],
];

/** Throws if a file's first bytes show that it is not text, and says what it is. */
export function refuseBinary(head: Uint8Array, file: string | undefined): void {
  const start = String.fromCharCode(...head.subarray(0, 8));
  const what = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (what) throw notText(`this is ${what}, which fae cannot read`, file);
}

/** The one place where bytes become text: in NFC, with \n ending each line. */
export function decode(content: Uint8Array | string, file: string | undefined): Source {
  const text = typeof content === "string" ? content.replace(/^\uFEFF/, "") : decodeBytes(content, file);
  return new Source(file, text.replace(/\r\n?/g, "\n").normalize("NFC"));
}

const utf8 = new TextDecoder("utf-8", { fatal: true });

function decodeBytes(bytes: Uint8Array, file: string | undefined): string {
  refuseBinary(bytes, file);
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return new TextDecoder("utf-16le").decode(bytes);
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return new TextDecoder("utf-16be").decode(bytes);
  if (bytes.includes(0)) throw notText("this is not a text file", file);
  try {
    return utf8.decode(bytes);
  } catch {
    throw notText("this text is not in UTF-8", file);
  }
}

function notText(message: string, file: string | undefined): InputError {
  return new InputError(fault("not-text", message, "Write the diagram as YAML, and save it as UTF-8 text.", { file }));
}
