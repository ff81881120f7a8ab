import { styleText } from "node:util";
import { visible, visibleJson } from "../core/visible.js";

const STYLES = ["bold", "dim", "red", "green", "yellow", "cyan"] as const;
type Style = (typeof STYLES)[number];

export type Colors = Readonly<Record<Style, (text: string) => string>>;

function createColors(enabled: boolean): Colors {
  const painter = (style: Style) => (text: string) =>
    enabled ? styleText(style, text, { validateStream: false }) : text;
  return Object.fromEntries(STYLES.map((style) => [style, painter(style)])) as Colors;
}

/** Colour only on a terminal, and not where NO_COLOR asks for none. */
export function colorsFor(stream: { isTTY?: boolean }): Colors {
  return createColors(stream.isTTY === true && !process.env.NO_COLOR && process.env.TERM !== "dumb");
}

export const NO_COLORS: Colors = createColors(false);

const NAMED: Readonly<Record<string, string>> = { "\n": "\\n", "\t": "\\t", "\r": "\\r" };

/** A user's text on one line, with whatever a terminal would act on spelt out. */
export function safe(text: string): string {
  return visible(text.replace(/[\n\t\r]/g, (character) => NAMED[character]));
}

// Indenting a long list doubles its size, and nobody reads one by eye.
const MOST_INDENTED = 100;

/** JSON that is safe to print. It is indented, except that each item of a long list at the top takes one line. */
export function jsonText(value: object): string {
  const isLong = (field: unknown): field is unknown[] => Array.isArray(field) && field.length > MOST_INDENTED;
  if (Array.isArray(value) || !Object.values(value).some(isLong))
    return `${visibleJson(JSON.stringify(value, null, 2))}\n`;
  const fields = Object.entries(value).flatMap(([key, field]) => {
    if (field === undefined) return [];
    const text = isLong(field)
      ? `[\n    ${field.map((item) => JSON.stringify(item)).join(",\n    ")}\n  ]`
      : JSON.stringify(field, null, 2).replaceAll("\n", "\n  ");
    return `  ${JSON.stringify(key)}: ${text}`;
  });
  return visibleJson(`{\n${fields.join(",\n")}\n}\n`);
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
