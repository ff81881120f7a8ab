import type { Span } from "../core/alphabet.js";

/** A regular expression. The union of nothing is ∅, and the concatenation of nothing is ε. */
export type Regex =
  | { readonly kind: "letter"; readonly letter: string; readonly offset?: number }
  /** The alphabet's letters inside the spans, or outside them if negated. Σ is the negated empty class. */
  | { readonly kind: "class"; readonly spans: readonly Span[]; readonly negated: boolean }
  | { readonly kind: "concat" | "union"; readonly parts: readonly Regex[] }
  /** `max` may be Infinity. */
  | { readonly kind: "repeat"; readonly body: Regex; readonly min: number; readonly max: number };

export const NOTHING: Regex = { kind: "union", parts: [] };
export const EMPTY_WORD: Regex = { kind: "concat", parts: [] };
export const ANY_LETTER: Regex = { kind: "class", spans: [], negated: true };
export const ANY_BUT_NEWLINE: Regex = { kind: "class", spans: [[10, 10]], negated: true };

export type Leaf = Extract<Regex, { kind: "letter" | "class" }>;

/** The letters and classes of an expression, from left to right. */
export function leaves(regex: Regex): Leaf[] {
  const found: Leaf[] = [];
  for (const pending = [regex]; pending.length > 0; ) {
    const node = pending.pop() as Regex;
    if (node.kind === "letter" || node.kind === "class") found.push(node);
    else if (node.kind === "repeat") pending.push(node.body);
    else for (let part = node.parts.length - 1; part >= 0; part--) pending.push(node.parts[part]);
  }
  return found;
}
