import type { Alphabet } from "../core/alphabet.js";
import type { Budget } from "../core/budget.js";
import { IntList } from "./int-list.js";

/** The label of a move that reads nothing. */
export const EPSILON = -1;

/** A nondeterministic automaton with ε-moves. */
export interface Nfa {
  readonly alphabet: Alphabet;
  readonly size: number;
  readonly start: number;
  /** The arrows of `state` are numbered from `firstArrow[state]` up to `firstArrow[state + 1]`, ε-moves first. */
  readonly firstArrow: Int32Array;
  /** For each arrow, a column of the alphabet or `EPSILON`. */
  readonly label: Int32Array;
  readonly target: Int32Array;
  readonly accepting: Uint8Array;
}

export class NfaBuilder {
  #size = 0;
  readonly #from = new IntList();
  readonly #label = new IntList();
  readonly #to = new IntList();

  constructor(
    private readonly alphabet: Alphabet,
    private readonly budget: Budget,
  ) {}

  /** Adds `count` states, and returns the first of them. */
  addStates(count = 1): number {
    this.budget.allowStates(this.#size + count);
    this.#size += count;
    return this.#size - count;
  }

  addArrow(from: number, label: number, to: number): void {
    this.budget.allowCells(3 * this.#from.length);
    this.#from.push(from);
    this.#label.push(label);
    this.#to.push(to);
  }

  /** Sorts the arrows by state, by counting. */
  build(start: number, acceptingStates: Iterable<number>): Nfa {
    const size = this.#size;
    const count = this.#from.length;
    const [from, labels, to] = [this.#from.items, this.#label.items, this.#to.items];
    const firstArrow = new Int32Array(size + 1);
    for (let arrow = 0; arrow < count; arrow++) firstArrow[from[arrow]]++;
    for (let state = 0; state < size; state++) firstArrow[state + 1] += firstArrow[state];
    const label = new Int32Array(count);
    const target = new Int32Array(count);
    // Each state's range fills from its end, so the ε-moves go in last.
    for (const epsilon of [false, true]) {
      for (let arrow = count - 1; arrow >= 0; arrow--) {
        if ((labels[arrow] === EPSILON) !== epsilon) continue;
        const slot = --firstArrow[from[arrow]];
        label[slot] = labels[arrow];
        target[slot] = to[arrow];
      }
    }
    const accepting = new Uint8Array(size);
    for (const state of acceptingStates) accepting[state] = 1;
    return { alphabet: this.alphabet, size, start, firstArrow, label, target, accepting };
  }
}
