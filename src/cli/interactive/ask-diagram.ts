// The questions that make a diagram, in the gem's order.
import type { Alphabet } from "../../core/alphabet.js";
import { listed, quoted } from "../../core/phrases.js";
import { letterSeparator, readWord, showWord } from "../../core/word.js";
import type { DiagramState } from "../../formats/diagram.js";
import type { Expectation } from "../../formats/entry.js";
import type { DrawnMachine } from "../../formats/machine.js";
import { splitLetters } from "../../formats/yaml/read-language.js";
import type { Asker } from "./asker.js";

export interface AskedDiagram {
  readonly description: string | null;
  readonly machine: DrawnMachine;
  readonly strings: readonly Expectation[];
}

export async function askDiagram(asker: Asker): Promise<AskedDiagram> {
  const alphabet = await askList(asker, "Letters of the language, such as a, b:", "letter", splitLetters);
  const description = (await asker.text("Description of the language:")) || null;
  const names = await askList(asker, "Names of the states, the start first, such as A, B:", "state", splitNames);
  const states: DiagramState[] = [];
  for (const name of names) {
    const arrows = [];
    for (const letter of alphabet)
      arrows.push({ letter, to: await asker.choose(`From ${name}, where does ${letter} lead?`, names) });
    states.push({ name, arrows, accepting: await asker.confirm(`Is ${name} accepting?`) });
  }
  return {
    description,
    machine: { kind: "diagram", alphabet, states, start: 0 },
    strings: await askStrings(asker, alphabet),
  };
}

/** Commas part the names if there are any, so that a name may hold a space. */
function splitNames(text: string): string[] {
  const names = text.split(text.includes(",") ? "," : /\s/).map((name) => name.trim());
  return names.filter((name) => name !== "");
}

async function askList(
  asker: Asker,
  question: string,
  noun: string,
  split: (text: string) => string[],
): Promise<string[]> {
  const answer = await asker.text(question, (text) => {
    const items = split(text);
    const repeated = items.find((item, index) => items.indexOf(item) < index);
    if (repeated !== undefined) return `The ${noun} ${quoted(repeated)} is there twice.`;
    return items.length === 0 ? `Give at least one ${noun}.` : null;
  });
  return split(answer);
}

async function askStrings(asker: Asker, alphabet: Alphabet): Promise<Expectation[]> {
  const separator = letterSeparator(alphabet);
  const isDone = (text: string): boolean => text.toLowerCase() === "done";
  const objection = (text: string): string | null => {
    const foreign = isDone(text) ? undefined : readWord(alphabet, text).find((letter) => !alphabet.includes(letter));
    if (foreign === undefined) return null;
    return `${quoted(foreign)} is not a letter. The letters are ${listed(alphabet)}${separator ? ", with spaces between" : ""}.`;
  };
  const words: string[][] = [];
  for (;;) {
    const question = words.length === 0 ? 'A word to try (an empty line is ε), or "done":' : 'Another word, or "done":';
    const text = await asker.text(question, objection);
    if (isDone(text)) break;
    words.push(readWord(alphabet, text));
  }
  // A word given twice is asked about twice, so that piped answers stay in step; the last answer stands.
  const strings = new Map<string, Expectation>();
  for (const letters of words) {
    const word = letters.join(separator);
    strings.set(word, {
      letters,
      expected: await asker.confirm(`Is ${showWord(word, alphabet)} valid, that is, in the language?`),
    });
  }
  return [...strings.values()];
}

const ACCEPTING_MARK = "accepting";

/** Asks for one change: where an arrow leads, or whether a state accepts. */
export async function askFix(asker: Asker, machine: DrawnMachine): Promise<DrawnMachine> {
  const { alphabet, states } = machine;
  const names = states.map(({ name }) => name);
  const index = await asker.choose("Which state?", names);
  const state = states[index];
  const column = await asker.choose(`Which letter's arrow from ${state.name}, or its accepting mark?`, [
    ...alphabet,
    ACCEPTING_MARK,
  ]);
  if (column === alphabet.length) {
    const accepting = await asker.confirm(`Is ${state.name} accepting?`);
    return { ...machine, states: states.with(index, { ...state, accepting }) };
  }
  const letter = alphabet[column];
  const to = await asker.choose(`From ${state.name}, where does ${letter} lead?`, names);
  return { ...machine, states: states.with(index, { ...state, arrows: state.arrows.with(column, { letter, to }) }) };
}
