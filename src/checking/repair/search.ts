import { breadthFirstLabelling, costOf, type Drawn, type Goal, type Labelling } from "./labelling.js";
import { LowerBound } from "./lower-bound.js";
import { FORBIDDEN, PartialLabelling } from "./partial-labelling.js";

export interface Cheapest {
  readonly labels: Labelling;
  readonly cost: number;
  /** False if the steps ran out before the search could rule out a cheaper one. */
  readonly exact: boolean;
}

// The search keeps tables of this many cells, for each state and label.
const MOST_CELLS = 2 ** 22;

/**
 * The cheapest labelling of a drawing that is known to be wrong, by branch and bound with iterative deepening.
 * Only costs under `below` are looked for; `exact` then says that none was missed.
 */
export function cheapestLabelling(drawn: Drawn, goal: Goal, maxSteps: number, below: number = Infinity): Cheapest {
  const labels = breadthFirstLabelling(drawn, goal.key);
  const cost = costOf(drawn, goal, labels);
  if (Math.min(cost, below) <= 1) return { labels, cost, exact: true };
  const cells = drawn.size * (goal.key.size + 1);
  if (cells > MOST_CELLS || cells * goal.key.alphabet.length > maxSteps) return { labels, cost, exact: false };

  const search = new Search(new PartialLabelling(drawn, goal), labels, cost);
  let finished = true;
  for (let limit = 1; finished && limit < Math.min(search.cost, below); limit++) {
    finished = search.run(limit, limit, maxSteps * 0.9);
  }
  // Deepening visits few whole labellings, so the last steps go to improving the best one.
  if (!finished) finished = search.run(Math.min(search.cost, below) - 1, 0, maxSteps);
  return { labels: search.labels, cost: search.cost, exact: finished };
}

/**
 * Each choice is between giving a state a label and forbidding it. Only two kinds of label are worth giving: one that
 * keeps an arrow from a labelled state, and one that covers a state of the key. So states that the repair would not
 * reach are never branched on.
 */
class Search {
  readonly #bound: LowerBound;
  /** The choices made, as cells of the cost table: `cell` for a label given, and `~cell` for one forbidden. */
  readonly #trail: number[] = [];

  constructor(
    private readonly partial: PartialLabelling,
    public labels: Labelling,
    public cost: number,
  ) {
    this.#bound = new LowerBound(partial);
  }

  /** Looks for labellings within `limit`, and stops at one within `enough`. False if the steps run out first. */
  run(limit: number, enough: number, maxSteps: number): boolean {
    const { partial } = this;
    let searching = true;
    while (searching && this.cost > enough && this.#bound.steps <= maxSteps) {
      const allowed = Math.min(limit, this.cost - 1);
      const gap = allowed - this.#bound.compute(allowed);
      if (gap >= 0) this.#keepIfBest();
      const cell = gap < 0 ? -1 : this.#choose(gap);
      if (cell >= 0) {
        this.#trail.push(cell);
        partial.assign(Math.floor(cell / partial.labelCount), cell % partial.labelCount);
      } else searching = this.#backtrack();
    }
    const finished = !searching || this.cost <= enough;
    while (this.#trail.length > 0) this.#undo();
    return finished;
  }

  #keepIfBest(): void {
    const { partial } = this;
    let cost = partial.spent;
    for (const state of this.#bound.open) cost += partial.costs[(state + 1) * partial.labelCount - 1];
    for (const label of this.#bound.uncovered) cost += partial.goal.addCost[label];
    if (cost >= this.cost) return;
    this.cost = cost;
    this.labels = partial.completed();
  }

  /** The next cell to branch on, or -1 if labelling more states cannot help. */
  #choose(gap: number): number {
    const bound = this.#bound;
    const { support, labelCount, uses, costs } = this.partial;
    let best = -1;
    let bestRank = -Infinity;
    for (const state of bound.open) {
      let choices = 0;
      let cheapest = -1;
      let cheapestRank = -Infinity;
      for (let label = 0, cell = state * labelCount; label < labelCount - 1; label++, cell++) {
        const rise = bound.rise(state, label);
        if (rise > gap) continue;
        choices++;
        if (support[cell] === 0 && (uses[label] > 0 || this.partial.goal.addCost[label] === 0)) continue;
        const rank = (support[cell] > 0 ? 1 << 20 : 0) + 1024 * (support[cell] - rise) - costs[cell];
        if (rank <= cheapestRank) continue;
        cheapest = cell;
        cheapestRank = rank;
      }
      if (cheapest < 0 || cheapestRank - choices <= bestRank) continue;
      best = cheapest;
      bestRank = cheapestRank - choices;
    }
    bound.steps += bound.open.length * labelCount;
    return best;
  }

  /** Turns the last label given into one forbidden. False if there is none. */
  #backtrack(): boolean {
    while (this.#trail.length > 0) {
      const cell = this.#undo();
      if (cell < 0) continue;
      this.partial.costs[cell] += FORBIDDEN;
      this.#trail.push(~cell);
      return true;
    }
    return false;
  }

  #undo(): number {
    const choice = this.#trail.pop() as number;
    if (choice < 0) this.partial.costs[~choice] -= FORBIDDEN;
    else this.partial.unassign(Math.floor(choice / this.partial.labelCount));
    return choice;
  }
}
