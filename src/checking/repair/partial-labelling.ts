import { type Drawn, type Goal, type Labelling, NO_ARROW } from "./labelling.js";

export const OPEN = -1;
/** Added to the cost of a label that the search has ruled out. Above any real cost, and far from overflow. */
export const FORBIDDEN = 1 << 24;

/** Some states labelled, with what each label would cost each of the others. Every change can be undone. */
export class PartialLabelling {
  /** The key's states, and then "unused". */
  readonly labelCount: number;
  readonly labels: Int32Array;
  /** At `state * labelCount + label`: the state's mark, loops and missing arrows, and its arrows to and from labelled states. */
  readonly costs: Int32Array;
  /** At the same index: how many arrows from labelled states, counting the start's, would be right. */
  readonly support: Int32Array;
  /** How many states have each label. */
  readonly uses: Int32Array;
  /** The cost of the labelled states among themselves. */
  spent = 0;
  /** For each state, the cells of `next` that lead to it from other states. */
  readonly #entering: number[][];

  constructor(
    readonly drawn: Drawn,
    readonly goal: Goal,
  ) {
    const { key, implicitTrap } = goal;
    const width = key.alphabet.length;
    const labelCount = key.size + 1;
    this.labelCount = labelCount;
    this.labels = new Int32Array(drawn.size).fill(OPEN);
    this.costs = new Int32Array(drawn.size * labelCount);
    this.support = new Int32Array(drawn.size * labelCount);
    this.uses = new Int32Array(labelCount);
    this.#entering = Array.from(this.labels, () => []);
    for (let state = 0; state < drawn.size; state++) {
      const row = state * labelCount;
      for (let label = 0; label < key.size; label++)
        this.costs[row + label] = drawn.accepting[state] ^ key.accepting[label];
      for (let letter = 0; letter < width; letter++) {
        const target = drawn.next[state * width + letter];
        if (target !== NO_ARROW && target !== state) {
          this.#entering[target].push(state * width + letter);
          continue;
        }
        for (let label = 0; label < key.size; label++) {
          if (key.next[label * width + letter] !== (target === state ? label : implicitTrap)) this.costs[row + label]++;
        }
      }
    }
    this.#expect(drawn.start, 0, 1);
  }

  assign(state: number, label: number): void {
    this.labels[state] = label;
    this.#charge(state, label, 1);
  }

  unassign(state: number): void {
    this.#charge(state, this.labels[state], -1);
    this.labels[state] = OPEN;
  }

  /** With the open states left unused. */
  completed(): Labelling {
    return this.labels.map((label) => (label === OPEN ? this.labelCount - 1 : label));
  }

  #charge(state: number, label: number, sign: 1 | -1): void {
    const { costs, labels, labelCount } = this;
    const { key } = this.goal;
    const width = key.alphabet.length;
    this.spent += sign * costs[state * labelCount + label];
    this.uses[label] += sign;
    for (let letter = 0; letter < width; letter++) {
      const target = this.drawn.next[state * width + letter];
      if (target !== NO_ARROW && labels[target] === OPEN) this.#expect(target, key.next[label * width + letter], sign);
    }
    for (const cell of this.#entering[state]) {
      const source = Math.floor(cell / width);
      if (labels[source] !== OPEN) continue;
      for (let other = 0, at = cell % width; other < key.size; other++, at += width) {
        if (key.next[at] !== label) costs[source * labelCount + other] += sign;
      }
    }
  }

  /** An arrow comes into `state` that is right only if it has `label`. */
  #expect(state: number, label: number, sign: 1 | -1): void {
    const row = state * this.labelCount;
    for (let other = 0; other < this.labelCount; other++) if (other !== label) this.costs[row + other] += sign;
    this.support[row + label] += sign;
  }
}
