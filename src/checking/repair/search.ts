import { anneal } from "./anneal.js";
import { costTerms } from "./costs.js";
import { breadthFirstLabelling, costOf, type Drawn, type Goal, type Labelling } from "./labelling.js";
import { type Ledger, Relaxation } from "./relaxation.js";

export interface Cheapest {
  labels: Labelling;
  cost: number;
  /** False if the steps ran out before the search could rule out a cheaper one. */
  exact: boolean;
}

/** The numbers that a search may hold at once. */
const MOST_CELLS = 2 ** 24;
/** Costs are whole numbers, so this much room for rounding errors loses nothing. */
const ROUNDING = 1e-4;
// Tightening stops when a pass gains little, since branching then gains more.
const LEAST_GAIN = 0.05;
const MOST_PASSES = 6;
/** A search that lasts this many steps is helped by annealing, and again each time that they have grown fourfold. */
const FIRST_ANNEALING = 1_000_000;
// A search is given up once it has had this share of its steps, if at its pace it would need this many times them all.
// The pace is slowest at first, since the likeliest labels come first: searches that end have been 10 times too slow.
const FAIR_TRIAL = 1 / 16;
const HOPELESS = 50;

/**
 * The cheapest labelling of a drawing that is known to be wrong, by depth-first branch and bound.
 * Only costs under `below` are looked for; `exact` then says that none was missed.
 */
export function cheapestLabelling(drawn: Drawn, goal: Goal, maxSteps: number, below: number = Infinity): Cheapest {
  const labels = breadthFirstLabelling(drawn, goal.key);
  const best = { labels, cost: costOf(drawn, goal, labels), exact: true };
  if (Math.min(best.cost, below) <= 1) return best;
  if (8 * (drawn.next.length + drawn.size) * (goal.key.size + 1) > MOST_CELLS) return { ...best, exact: false };
  const consider = (candidate: Labelling): void => {
    const cost = costOf(drawn, goal, candidate);
    if (cost < best.cost) [best.labels, best.cost] = [candidate.slice(), cost];
  };
  const allowed = (): number => Math.min(best.cost, below) - 1 + ROUNDING;

  const terms = costTerms(drawn, goal);
  const relaxation = new Relaxation(terms, goal.addCost);
  // At each depth: a ledger that has had the labels tried below it forbidden, and the share of the search left in it.
  const ledgers = [relaxation.firstLedger()];
  const shares = [1];
  let shareDone = 0;
  let nextAnnealing = FIRST_ANNEALING;
  for (let depth = 0; depth >= 0 && best.cost > 1; ) {
    const ledger = ledgers[depth];
    const { steps } = relaxation;
    if (steps > nextAnnealing) {
      consider(anneal(drawn, goal, best.labels, Math.min(steps / 2, maxSteps * FAIR_TRIAL)));
      nextAnnealing *= 4;
    }
    const isTooSlow = steps > maxSteps * FAIR_TRIAL && steps > shareDone * maxSteps * HOPELESS;
    // A repair of no more edits than the key has states earns points, so it gets every step.
    const isHopeless = isTooSlow && best.cost > goal.key.size;
    if (steps > maxSteps || isHopeless || depth * ledger.length > MOST_CELLS) return { ...best, exact: false };

    const bound = boundOf(relaxation, ledger, allowed());
    if (bound <= allowed()) consider(relaxation.cheapest);
    const branch = bound <= allowed() ? narrow(relaxation, ledger, terms.labelCount, allowed() - bound) : null;
    if (!branch) {
      shareDone += shares[depth--];
      continue;
    }
    shares[depth + 1] = shares[depth] / branch.choices;
    shares[depth] -= shares[depth + 1];
    const row = branch.state * terms.labelCount;
    const cell = row + relaxation.cheapest[branch.state];
    ledgers[++depth] ??= new Float64Array(ledger.length);
    ledgers[depth].set(ledger);
    ledgers[depth].fill(Infinity, row, row + terms.labelCount)[cell] = ledger[cell];
    ledger[cell] = Infinity;
  }
  return best;
}

function boundOf(relaxation: Relaxation, ledger: Ledger, allowed: number): number {
  relaxation.rankAll(ledger);
  let bound = -Infinity;
  for (let pass = 0, gain = Infinity; pass < MOST_PASSES && gain >= LEAST_GAIN && bound <= allowed; pass++) {
    const tighter = relaxation.tighten(ledger, pass % 2 === 0);
    gain = tighter - bound;
    bound = tighter;
  }
  return bound;
}

/** A state to branch on, and how many labels it has left. */
interface Branch {
  readonly state: number;
  readonly choices: number;
}

/**
 * Forbids each label that would raise the bound by more than `gap`. Returns the state to branch on, which has few
 * labels left and many open links; or null if every state has just one.
 */
function narrow({ least, openLinks }: Relaxation, ledger: Ledger, labelCount: number, gap: number): Branch | null {
  let chosen: Branch | null = null;
  let chosenRank = Infinity;
  for (let state = 0; state < least.length; state++) {
    let choices = 0;
    for (let cell = state * labelCount; cell < (state + 1) * labelCount; cell++) {
      if (ledger[cell] - least[state] > gap) ledger[cell] = Infinity;
      else choices++;
    }
    const rank = choices / (openLinks[state] + 0.1);
    if (choices > 1 && rank < chosenRank) [chosen, chosenRank] = [{ state, choices }, rank];
  }
  return chosen;
}
