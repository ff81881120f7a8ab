import pc from "picocolors";

export type Colors = ReturnType<typeof pc.createColors>;

/** Colour only on a terminal, and not where NO_COLOR asks for none. */
export function colorsFor(stream: { isTTY?: boolean }): Colors {
  return pc.createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

export const NO_COLORS: Colors = pc.createColors(false);

// Control characters could rewrite the screen, and direction marks could reorder a line.
const UNSAFE_IN_JSON = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069]/g;
const UNSAFE = new RegExp(`[\\p{Cc}\\p{Cs}]|${UNSAFE_IN_JSON.source}`, "gu");

/** A user's text with whatever a terminal would act on spelt out. */
export function safe(text: string): string {
  return text.replace(UNSAFE, (character) => {
    const named = { "\n": "\\n", "\t": "\\t", "\r": "\\r" }[character];
    return named ?? `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  });
}

/** JSON that is safe to print: JSON.stringify leaves some of those characters as they are. */
export function jsonText(value: unknown): string {
  return `${JSON.stringify(value, null, 2).replace(UNSAFE_IN_JSON, safe)}\n`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => (line === "" ? line : `  ${line}`));
}

/** Blocks of lines, with an empty line between those that are not empty. */
export function paragraphs(blocks: readonly (readonly string[])[]): string {
  return blocks
    .filter((block) => block.length > 0)
    .map((block) => `${block.join("\n")}\n`)
    .join("\n");
}
