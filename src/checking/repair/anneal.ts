import { randomBelow, seededRandom } from "../../core/random.js";
import { costOf, type Drawn, type Goal, type Labelling, NO_ARROW } from "./labelling.js";

// The chance of keeping a move, for each edit that it adds, falls evenly from the first of these to the second.
const HOTTEST = 0.3;
const COLDEST = 0.01;
const MOVES_PER_CELL = 200;

/**
 * A cheap labelling, by simulated annealing from `start`, in about `maxSteps` steps. It proves nothing, but a drawing
 * that is far from right has so many labellings that branch and bound is slow to meet a good one.
 */
export function anneal(drawn: Drawn, goal: Goal, start: Labelling, maxSteps: number): Labelling {
  // A longer walk is then another walk, and not the same one again.
  const random = seededRandom(maxSteps);
  const labelCount = goal.key.size + 1;
  const walk = new Walk(drawn, goal, start);
  const allMoves = maxSteps / (12 * (goal.key.alphabet.length + 1));
  const movesPerRound = Math.min(allMoves, MOVES_PER_CELL * drawn.size * labelCount);
  let best = { labels: start, cost: walk.cost };
  for (let move = 0; move < allMoves; move++) {
    const heat = HOTTEST + ((COLDEST - HOTTEST) * (move % movesPerRound)) / movesPerRound;
    const before = walk.cost;
    const state = randomBelow(random, drawn.size);
    const partner = randomBelow(random, drawn.size);
    const label = walk.labels[state];
    const partnerLabel = walk.labels[partner];
    // Where each of the key's states has one drawn state, only a swap leaves none of them to be added.
    const swaps = move % 2 === 0;
    walk.relabel(state, swaps ? partnerLabel : randomBelow(random, labelCount));
    if (swaps) walk.relabel(partner, label);

    let kept = true;
    for (let added = walk.cost - before; kept && added > 0; added--) kept = random() < heat;
    if (!kept) {
      if (swaps) walk.relabel(partner, partnerLabel);
      walk.relabel(state, label);
    }
    if (walk.cost < best.cost) best = { labels: walk.labels.slice(), cost: walk.cost };
  }
  return best.labels;
}

/** A labelling whose cost is kept up to date, in time that depends only on the arrows at the state changed. */
class Walk {
  readonly labels: Labelling;
  cost: number;
  /** For each of the key's states, how many drawn states have it as their label. */
  readonly #holders: Int32Array;
  /** For each drawn state, the source and the letter of each arrow that leaves or enters it. */
  readonly #arrows: number[][];

  constructor(
    private readonly drawn: Drawn,
    private readonly goal: Goal,
    start: Labelling,
  ) {
    const width = goal.key.alphabet.length;
    this.labels = start.slice();
    this.cost = costOf(drawn, goal, start);
    this.#holders = new Int32Array(goal.key.size + 1);
    for (const label of start) this.#holders[label]++;
    this.#arrows = Array.from(start, () => []);
    drawn.next.forEach((target, cell) => {
      const source = Math.floor(cell / width);
      this.#arrows[source].push(source, cell % width);
      if (target !== NO_ARROW && target !== source) this.#arrows[target].push(source, cell % width);
    });
  }

  relabel(state: number, label: number): void {
    const { key, addCost } = this.goal;
    const old = this.labels[state];
    this.cost -= this.#costAt(state);
    this.labels[state] = label;
    this.cost += this.#costAt(state);
    if (--this.#holders[old] === 0 && old < key.size) this.cost += addCost[old];
    if (this.#holders[label]++ === 0 && label < key.size) this.cost -= addCost[label];
  }

  #costAt(state: number): number {
    const { drawn, labels } = this;
    const { key, implicitTrap } = this.goal;
    const width = key.alphabet.length;
    const arrows = this.#arrows[state];
    let cost = Number(state === drawn.start && labels[state] !== 0);
    if (labels[state] < key.size) cost += drawn.accepting[state] ^ key.accepting[labels[state]];
    for (let at = 0; at < arrows.length; at += 2) {
      const label = labels[arrows[at]];
      if (label === key.size) continue;
      const target = drawn.next[arrows[at] * width + arrows[at + 1]];
      if ((target === NO_ARROW ? implicitTrap : labels[target]) !== key.next[label * width + arrows[at + 1]]) cost++;
    }
    return cost;
  }
}
