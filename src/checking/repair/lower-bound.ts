import { FORBIDDEN, OPEN, type PartialLabelling } from "./partial-labelling.js";

/**
 * The least that any completion of a partial labelling can cost. Each open state pays for its cheapest label. Then
 * each of the key's states that nobody covers must be added, or take an open state of its own at that state's extra
 * cost: an assignment problem, solved by the Hungarian method.
 */
export class LowerBound {
  /** The open states and the uncovered labels, as of the last call. */
  readonly open: number[] = [];
  readonly uncovered: number[] = [];
  /** Work done so far, in table cells visited. */
  steps = 0;
  /** The dual solution: what each state and each label has paid towards the bound. */
  readonly #statePaid: Int32Array;
  readonly #labelPaid: Int32Array;
  /** The label that each state covers in the assignment so far, or -1. */
  readonly #covers: Int32Array;
  readonly #slack: Int32Array;
  /** The state before each on its shortest alternating path, or -1. */
  readonly #before: Int32Array;
  readonly #reached: Uint8Array;

  constructor(private readonly partial: PartialLabelling) {
    const { size } = partial.drawn;
    this.#statePaid = new Int32Array(size);
    this.#labelPaid = new Int32Array(partial.labelCount);
    this.#covers = new Int32Array(size);
    this.#slack = new Int32Array(size);
    this.#before = new Int32Array(size);
    this.#reached = new Uint8Array(size);
  }

  /** The bound, or any value above `limit` as soon as it is known to be. */
  compute(limit: number): number {
    const { costs, labels, labelCount, uses, goal } = this.partial;
    const { open, uncovered } = this;
    open.length = uncovered.length = 0;
    let bound = this.partial.spent;
    for (let state = 0; state < labels.length; state++) {
      if (labels[state] !== OPEN) continue;
      let least = FORBIDDEN;
      for (let at = state * labelCount, end = at + labelCount; at < end; at++) if (costs[at] < least) least = costs[at];
      open.push(state);
      this.#statePaid[state] = least;
      this.#covers[state] = -1;
      bound += least;
    }
    this.steps += labels.length + open.length * labelCount;
    this.#labelPaid.fill(0);
    for (let label = 0; label < labelCount - 1 && bound <= limit; label++) {
      if (uses[label] > 0 || goal.addCost[label] === 0) continue;
      uncovered.push(label);
      bound += this.#cover(label);
    }
    return bound;
  }

  /** At least how much the bound rises if an open state takes a label. */
  rise(state: number, label: number): number {
    return (
      this.partial.costs[state * this.partial.labelCount + label] - this.#statePaid[state] - this.#labelPaid[label]
    );
  }

  /** Brings one more label into the assignment along a shortest alternating path, and returns the path's length. */
  #cover(root: number): number {
    const { open } = this;
    const { costs, labelCount, goal } = this.partial;
    const [statePaid, labelPaid, covers] = [this.#statePaid, this.#labelPaid, this.#covers];
    const [slack, before, reached] = [this.#slack, this.#before, this.#reached];
    for (const state of open) {
      slack[state] = 2 * FORBIDDEN;
      reached[state] = 0;
    }
    // A path may also end in giving up a label and adding its state: `addFrom` is the state that held it.
    let addDistance = FORBIDDEN;
    let addFrom = -1;
    let last = -1;
    let distance = 0;
    for (let label = root; label >= 0; label = covers[last]) {
      if (distance + goal.addCost[label] - labelPaid[label] < addDistance) {
        addDistance = distance + goal.addCost[label] - labelPaid[label];
        addFrom = last;
      }
      let nearest = -1;
      let nearestRank = 2 * addDistance;
      for (const state of open) {
        if (reached[state]) continue;
        const through = distance + costs[state * labelCount + label] - statePaid[state] - labelPaid[label];
        if (through < slack[state]) {
          slack[state] = through;
          before[state] = last;
        }
        // On a tie, a free state ends the path sooner.
        const rank = 2 * slack[state] + (covers[state] < 0 ? 0 : 1);
        if (rank >= nearestRank) continue;
        nearest = state;
        nearestRank = rank;
      }
      this.steps += 2 * open.length;
      distance = nearestRank >> 1;
      last = nearest < 0 ? addFrom : nearest;
      if (nearest < 0) break;
      reached[nearest] = 1;
    }

    labelPaid[root] += distance;
    for (const state of open) {
      if (!reached[state] || covers[state] < 0) continue;
      statePaid[state] -= distance - slack[state];
      labelPaid[covers[state]] += distance - slack[state];
    }
    for (let state = last; state >= 0; state = before[state])
      covers[state] = before[state] < 0 ? root : covers[before[state]];
    return distance;
  }
}
