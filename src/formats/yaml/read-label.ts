import { type Alphabet, isCharacter } from "../../core/alphabet.js";
import { nearest, quoted, suggestion } from "../../core/phrases.js";
import { letterSeparator } from "../../core/word.js";
import { isEpsilonLabel, unquoted } from "./vocabulary.js";

export interface LetterRules {
  readonly declared: Alphabet | undefined;
  /** Whether a letter outside a declared alphabet is added to it, as a student's is, or is an error. */
  readonly allowForeign: boolean;
}

/** Null stands for an ε-move. */
export type LabelReading = { letters: readonly (string | null)[] } | { message: string; hint: () => string };

/** Reads what stands before an arrow. `isLast` says that it stands right before it, and not earlier in a list. */
export function labelReader(
  { declared, allowForeign }: LetterRules,
  states: ReadonlyMap<string, unknown>,
): (label: string, isLast: boolean) => LabelReading {
  const letters = new Set(declared);
  const hasShortLetters = letterSeparator(declared ?? []) === "";
  return (label, isLast) => {
    if (letters.has(label)) return { letters: [label] };
    if (isEpsilonLabel(label)) return { letters: [null] };
    if (label === "Σ" && declared) return { letters: declared };
    const choices = label.split(/[|/+]/).map(unquoted);
    if (choices.every((choice) => letters.has(choice))) return { letters: choices };

    // What follows would pass for a letter of the student's own, or of an undeclared alphabet.
    const notALetter = `${quoted(label)} is not a letter of the language`;
    const mark =
      isLast || label.length < 4 ? undefined : nearest(label, ["accepting", "accept", "final", "initial", "start"]);
    if (mark && (declared || mark.startsWith("accept"))) {
      return { message: notALetter, hint: () => `Did you mean ${quoted(mark)}?` };
    }
    const isTooLong = hasShortLetters && !isCharacter(unquoted(label));
    if (declared && allowForeign && (isTooLong || (!isLast && states.has(label)) || /.:|:./.test(label))) {
      const hint = 'Write each arrow as "letter -> State" or "a, b -> State", and give each state a line of its own.';
      return { message: notALetter, hint: () => hint };
    }
    if (!declared || allowForeign) return { letters: [unquoted(label)] };
    const hint = (): string =>
      `${suggestion(label, declared, "The letters are") ?? ""} A new letter belongs in "language:".`;
    return { message: notALetter, hint };
  };
}
