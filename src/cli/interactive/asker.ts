import { readExpectation } from "../../formats/yaml/vocabulary.js";

/** Says what is wrong with an answer, or null if nothing is. */
export type Objection = (answer: string) => string | null;

/** The questions of the interactive mode, whether a person answers them or a pipe does. */
export interface Asker {
  text(question: string, objection?: Objection, fallback?: string): Promise<string>;
  /** Resolves to the index of the choice. */
  choose(question: string, choices: readonly string[]): Promise<number>;
  confirm(question: string): Promise<boolean>;
  /** A question whose answer is no unless one is given, as when piped input has ended. */
  offer(question: string): Promise<boolean>;
  close(): void;
}

/** The user pressed Ctrl-C. */
export class Interrupted extends Error {}

export const unlessYesOrNo: Objection = (answer) => (readExpectation(answer) === undefined ? "Answer y or n." : null);

export function isYes(answer: string): boolean {
  return readExpectation(answer) === true;
}

/** An answer as a file would hold it. */
export function tidy(answer: string): string {
  return answer.trim().normalize("NFC");
}
