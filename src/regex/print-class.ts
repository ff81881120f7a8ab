import { codeOf, joinSpans, type Span } from "../core/alphabet.js";
import { isSign } from "./parse.js";

/** One character as a pattern. What cannot be seen, or would join its neighbour, is set apart in a class. */
export function printCharacter(character: string): string {
  if (/[\s\p{C}\p{M}]/u.test(character)) return `[${character}]`;
  return isSign(character) ? `\\${character}` : character;
}

const PLACED = ["]", "^", "-"].map(codeOf);

/** `[…]` or `[^…]`. A class has no escapes, so `]` goes first, `^` later and `-` last. */
export function printClass(spans: readonly Span[], negated: boolean): string {
  const placed = new Set<string>();
  let middle = "";
  for (let [low, high] of joinSpans(spans)) {
    while (low <= high && PLACED.includes(low)) placed.add(String.fromCodePoint(low++));
    while (low <= high && PLACED.includes(high)) placed.add(String.fromCodePoint(high--));
    const inside = PLACED.some((code) => low < code && code < high);
    if (high - low > 2 || inside) middle += `${String.fromCodePoint(low)}-${String.fromCodePoint(high)}`;
    else for (let code = low; code <= high; code++) middle += String.fromCodePoint(code);
  }
  const own = (sign: string): string => (placed.has(sign) ? sign : "");
  const members = own("]") + middle + own("^") + own("-");
  if (negated) return members === "\n" ? "." : `[^${members}]`;
  return members === "^-" ? "[-^]" : `[${members}]`;
}
