import { Document, isCollection, visit } from "yaml";
import type { Alphabet } from "../../core/alphabet.js";
import { letterSeparator } from "../../core/word.js";
import { type Diagram, type DiagramState, isDeterministic } from "../diagram.js";
import type { Entry } from "../entry.js";
import { ARROW_SIGN } from "./state-line.js";

export type WritableEntry = Pick<Entry, "machine"> & Partial<Pick<Entry, "name" | "description" | "regex" | "strings">>;

/** A diagram file that reads back as the same entries. */
export function writeYaml(entries: readonly WritableEntry[]): string {
  // Every scalar is text, so `010` needs no quotes.
  const document = new Document(entries.map(entryFields), { schema: "failsafe", aliasDuplicateObjects: false });
  visit(document, {
    Pair(_, { key, value }, path) {
      const depth = path.filter(isCollection).length;
      if (isCollection(value) && (depth > 2 || String(key) === "language")) value.flow = true;
    },
  });
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}

function entryFields({ name, description, machine, regex, strings = [] }: WritableEntry): Map<string, unknown> {
  const { alphabet } = machine;
  const fields = new Map<string, unknown>();
  if (name) fields.set("name", name);
  if (description) fields.set("description", description);
  fields.set("language", alphabet.length > 0 && alphabet.every(isPlain) ? alphabet.join(", ") : alphabet);
  if (machine.kind === "diagram") {
    if (!isDeterministic(machine)) fields.set("type", "nfa");
    if (machine.start !== 0) fields.set("start", machine.states[machine.start].name);
    const body = fitsOnLines(machine) ? stateLine : stateMap;
    fields.set("states", new Map(machine.states.map((state) => [state.name, body(state, machine)])));
  }
  const expression = machine.kind === "regex" ? machine : regex;
  if (expression) {
    fields.set("regex", expression.pattern);
    if (/[+!@^.]/.test(expression.pattern)) fields.set("regexSyntax", expression.syntax);
  }
  const separator = letterSeparator(alphabet);
  const words = strings.map(
    ({ letters, expected }) => [letters.join(separator), expected ? "valid" : "invalid"] as const,
  );
  if (words.length > 0) fields.set("strings", new Map(words));
  return fields;
}

function isPlain(letter: string): boolean {
  return !/[\s,;{}[\]]/.test(letter) && letter.search(ARROW_SIGN) < 0;
}

/** Whether `a -> B` lines can say it without doubt. Names such as `(A,C)` can; a comma before a space cannot. */
function fitsOnLines({ alphabet, states }: Diagram): boolean {
  const isSafeName = (name: string): boolean => name.search(ARROW_SIGN) < 0 && !/\s|^[,;]|[,;]$/.test(name);
  return alphabet.every(isPlain) && states.every(({ name }) => isSafeName(name));
}

function epsilonLabel(alphabet: Alphabet): string {
  return ["ε", "λ", "epsilon"].find((label) => !alphabet.includes(label)) ?? '""';
}

function acceptingMark(alphabet: Alphabet): string {
  return ["accepting", "final", "Accepting"].find((mark) => !alphabet.includes(mark)) ?? "ACCEPTING";
}

function stateLine({ arrows, accepting }: DiagramState, { alphabet, states }: Diagram): string {
  const parts = arrows.map(({ letter, to }) => `${letter ?? epsilonLabel(alphabet)} -> ${states[to].name}`);
  return [...parts, ...(accepting ? ["accepting"] : [])].join(", ");
}

function stateMap({ arrows, accepting }: DiagramState, { alphabet, states }: Diagram): Map<string, unknown> {
  const targets = new Map<string, string[]>();
  for (const { letter, to } of arrows) {
    const label = letter ?? epsilonLabel(alphabet);
    targets.set(label, [...(targets.get(label) ?? []), states[to].name]);
  }
  const body = new Map<string, unknown>(
    Array.from(targets, ([label, names]) => [label, names.length === 1 ? names[0] : names]),
  );
  return accepting ? body.set(acceptingMark(alphabet), "true") : body;
}
