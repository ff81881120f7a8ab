import { PatternError } from "./pattern-error.js";

/** A cursor over a pattern, by whole characters. */
export class Scanner {
  offset = 0;

  constructor(readonly pattern: string) {}

  /** The next character, or "" at the end. */
  peek(): string {
    const code = this.pattern.codePointAt(this.offset);
    return code === undefined ? "" : String.fromCodePoint(code);
  }

  take(): string {
    const character = this.peek();
    this.offset += character.length;
    return character;
  }

  sees(text: string): boolean {
    return this.pattern.startsWith(text, this.offset);
  }

  skip(text: string): boolean {
    const seen = this.sees(text);
    if (seen) this.offset += text.length;
    return seen;
  }

  /** Consumes what a sticky expression matches here. */
  match(sticky: RegExp): RegExpExecArray | null {
    sticky.lastIndex = this.offset;
    const match = sticky.exec(this.pattern);
    if (match) this.offset = sticky.lastIndex;
    return match;
  }

  error(message: string, hint?: string, offset: number = this.offset): PatternError {
    return new PatternError(this.pattern, { code: "regex-syntax", message, hint, offset });
  }
}
