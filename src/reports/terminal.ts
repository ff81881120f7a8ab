import pc from "picocolors";
import { visible, visibleJson } from "../core/visible.js";

export type Colors = ReturnType<typeof pc.createColors>;

/** Colour only on a terminal, and not where NO_COLOR asks for none. */
export function colorsFor(stream: { isTTY?: boolean }): Colors {
  return pc.createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

export const NO_COLORS: Colors = pc.createColors(false);

const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A user's text on one line, with whatever a terminal would act on spelt out. */
export function safe(text: string): string {
  return visible(text.replace(/[\n\t\r]/g, (character) => NAMED[character]));
}

/** JSON that is safe to print. */
export function jsonText(value: unknown): string {
  return `${visibleJson(JSON.stringify(value, null, 2))}\n`;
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
