import type { Alphabet } from "../../core/alphabet.js";
import type { Budget } from "../../core/budget.js";
import type { Diagnostics } from "../../core/diagnostics.js";
import { enforce } from "../../core/limits.js";
import { quoted, suggestion } from "../../core/phrases.js";
import type { Arrow } from "../diagram.js";
import type { DrawnMachine } from "../machine.js";
import { type Fields, isFirst } from "./fields.js";
import type { machineSchema } from "./schema.js";
import { ARROW_SIGN, StateLineReader, type Token } from "./state-line.js";
import { isBlank, itemsOf, type Node, type Pair, type Text } from "./tree.js";
import { isEpsilonLabel, type Mark, readMark, readYesNo } from "./vocabulary.js";

export type MachineFields = Fields<typeof machineSchema.shape>;

export interface StatesContext {
  readonly declared: Alphabet | undefined;
  /** Whether a letter outside a declared alphabet is added to it, as a student's is, or is an error. */
  readonly allowForeign: boolean;
  readonly report: Diagnostics;
  readonly budget: Budget;
}

/** The diagram of an entry's `states`, `start` and `accepting`, as far as it can be read. Null without states. */
export function readStates(fields: MachineFields, context: StatesContext): DrawnMachine | null {
  const node = fields.node("states");
  if (node?.kind !== "map" || node.pairs.length === 0) return null;
  const seen = new Map<string, Text>();
  const pairs = node.pairs.filter(({ key }) => isFirst(key.text, key, seen, "state", context.report));
  context.budget.allowStates(pairs.length);
  return new StatesReader(pairs, context).read(fields);
}

/** A name or letter, with the scalar that it is part of. */
interface Located extends Token {
  readonly node: Text;
}

function whole(node: Text): Located {
  return { node, text: node.text, index: 0 };
}

function within(node: Text, tokens: readonly Token[]): Located[] {
  return tokens.map(({ text, index }) => ({ node, text, index }));
}

class StatesReader {
  readonly #numbers: ReadonlyMap<string, number>;
  readonly #states: { name: string; accepting: boolean; arrows: Arrow[]; offset: number }[];
  readonly #declared: ReadonlySet<string>;
  readonly #letters: Set<string>;
  readonly #lines: StateLineReader;
  readonly #report: Diagnostics;
  #start: number | undefined;
  #current = 0;
  /** The current state's arrows so far, so that one written twice is kept once. */
  readonly #drawn = new Set<string>();
  #arrowCount = 0;

  constructor(
    private readonly pairs: readonly Pair[],
    private readonly context: StatesContext,
  ) {
    this.#numbers = new Map(pairs.map(({ key }, state) => [key.text, state]));
    this.#states = pairs.map(({ key }) => ({ name: key.text, accepting: false, arrows: [], offset: key.offset }));
    this.#declared = new Set(context.declared);
    this.#letters = new Set(context.declared);
    this.#lines = new StateLineReader(this.#numbers, this.#declared);
    this.#report = context.report;
  }

  read(fields: MachineFields): DrawnMachine {
    const start = fields.text("start");
    if (start) this.#start = this.#stateNamed(whole(start));
    for (const { key, value } of this.pairs) {
      if (isBlank(key))
        this.#report.error("bad-state", "this state has no name", key.offset, "Write one before the colon.");
      this.#drawn.clear();
      for (const part of itemsOf(value)) {
        if (part.kind === "text") this.#readLine(part);
        else if (part.kind === "map") this.#readMap(part.pairs);
      }
      this.#current++;
    }
    const accepting = fields.node("accepting");
    for (const state of accepting ? this.#statesIn(accepting) : []) this.#states[state].accepting = true;
    return { kind: "diagram", alphabet: [...this.#letters], states: this.#states, start: this.#start ?? 0 };
  }

  #readLine(node: Text): void {
    const { arrows, marks, faults } = this.#lines.read(node.text);
    for (const { message, index, hint } of faults) this.#error("bad-arrow", message, { node, index }, hint);
    for (const { mark, index } of marks) this.#mark(mark, { node, index });
    for (const { letters, targets } of arrows) {
      this.#addArrows(within(node, letters), this.#resolve(within(node, targets)));
    }
  }

  #readMap(pairs: readonly Pair[]): void {
    const seen = new Map<string, Text>();
    for (const { key, value } of pairs) {
      const mark = this.#declared.has(key.text) ? undefined : readMark(key.text);
      const holds = value.kind === "text" ? isBlank(value) || readYesNo(value.text) : undefined;
      if (isBlank(value) && !this.#declared.has(key.text) && key.text.search(ARROW_SIGN) >= 0) this.#readLine(key);
      else if (!isFirst(key.text, key, seen, "key", this.#report)) continue;
      else if (!mark) this.#addArrows(this.#lettersOfKey(key), this.#statesIn(value));
      else if (holds === undefined) this.#error("bad-value", `${quoted(key.text)} must be true or false`, whole(key));
      else if (holds) this.#mark(mark, whole(key));
    }
  }

  #lettersOfKey(key: Text): Located[] {
    if (this.#declared.has(key.text) || key.text.length <= 1) return [whole(key)];
    return Array.from(key.text.matchAll(/[^\s,]+/g), (match) => ({ node: key, text: match[0], index: match.index }));
  }

  /** The states named by `A`, `A, B`, `[A, B]` or `{A, B}`. */
  #statesIn(node: Node): number[] {
    const parts = node.kind === "map" ? node.pairs.flatMap(({ key, value }) => [key, value]) : itemsOf(node);
    const texts = parts.filter((part) => part.kind === "text");
    return this.#resolve(texts.flatMap((part) => within(part, this.#lines.readNames(part.text))));
  }

  #resolve(names: readonly Located[]): number[] {
    return names.map((name) => this.#stateNamed(name)).filter((state) => state !== undefined);
  }

  #stateNamed(name: Located): number | undefined {
    const state = this.#numbers.get(name.text);
    if (state !== undefined) return state;
    const hint = (): string =>
      `${suggestion(name.text, [...this.#numbers.keys()], "The states are")} A new state needs a line of its own under "states:".`;
    this.#error("unknown-state", `there is no state named ${quoted(name.text)}`, name, hint);
    return undefined;
  }

  #mark(mark: Mark, at: Omit<Located, "text">): void {
    if (mark === "accepting") this.#states[this.#current].accepting = true;
    if (mark !== "start") return;
    this.#start ??= this.#current;
    if (this.#start === this.#current) return;
    const message = `${quoted(this.#states[this.#start].name)} is already the start`;
    this.#error("two-starts", message, at, "An automaton starts in one state; an NFA can leave it by ε-moves.");
  }

  #addArrows(labels: readonly Located[], targets: readonly number[]): void {
    for (const label of labels) {
      const letters = this.#lettersMeant(label);
      // An arrow is an object, and takes about as much memory as sixteen cells.
      this.#arrowCount += letters.length * targets.length;
      this.context.budget.allowCells(16 * this.#arrowCount);
      // Exact unless the scalar is quoted or folded, and cheap; errors work out the exact place.
      const offset = label.node.offset + label.index;
      for (const letter of letters) {
        for (const to of targets) {
          const identity = `${to} ${letter ?? ""}`;
          if (!this.#drawn.has(identity)) this.#states[this.#current].arrows.push({ letter, to, offset });
          this.#drawn.add(identity);
        }
      }
    }
  }

  #lettersMeant(label: Located): readonly (string | null)[] {
    const { declared, allowForeign, budget } = this.context;
    if (this.#letters.has(label.text)) return [label.text];
    if (isEpsilonLabel(label.text)) return [null];
    if (label.text === "Σ" && declared) return declared;
    if (declared && !allowForeign) {
      const hint = (): string =>
        `${suggestion(label.text, declared, "The letters are") ?? ""} A new letter belongs in "language:".`;
      this.#error("unknown-letter", `${quoted(label.text)} is not a letter of the language`, label, hint);
      return [];
    }
    this.#letters.add(label.text);
    enforce(budget.limits, "maxLetters", this.#letters.size);
    return [label.text];
  }

  #error(code: string, message: string, { node, index }: Omit<Located, "text">, hint?: string | (() => string)): void {
    this.#report.error(code, message, () => this.#report.source.locator(node)(index), hint);
  }
}
