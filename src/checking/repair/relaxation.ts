import type { CostTerms, Link } from "./costs.js";

/** All the numbers of a relaxation. A search copies them before it branches. */
export type Ledger = Float64Array;

// Any price between the two cheapest ways to cover a label is best for the moment; near the top, the bound rises fastest.
const PRICE_LEAN = 0.9;

/**
 * A lower bound on every labelling that is still allowed, by dual ascent (max-product linear programming, after
 * Globerson and Jaakkola). Cost is moved from the links onto their states' labels in ways that change no labelling's
 * total and leave no link negative, so each state must pay at least for its cheapest label. That each of the key's
 * states be covered or added is handled by a price: it is charged once, and refunded to any state that takes the label.
 *
 * Only the four operations are used, which round the same way on every machine.
 */
export class Relaxation {
  /** As of the last pass, each state's cheapest label, its cost, and the cost of the next. */
  readonly cheapest: Int32Array;
  readonly least: number[];
  readonly second: number[];
  /** How many links to undecided states each state has. */
  readonly openLinks: number[];
  /** Work done so far, in cells visited. */
  steps = 0;
  readonly #labelCount: number;
  /**
   * A ledger holds each state's cost for each label, Infinity where it is forbidden; from `#pricesAt`, the prices;
   * and from `#linksAt`, for each link, whether it is settled, and what it has moved onto each label at each end.
   */
  readonly #pricesAt: number;
  readonly #linksAt: number;
  readonly #viaSource: number[];
  readonly #viaTarget: number[];

  constructor(
    private readonly terms: CostTerms,
    private readonly addCost: Int32Array,
  ) {
    const size = terms.own.length / terms.labelCount;
    this.#labelCount = terms.labelCount;
    this.#pricesAt = terms.own.length;
    this.#linksAt = this.#pricesAt + addCost.length;
    this.cheapest = new Int32Array(size);
    [this.least, this.second, this.openLinks] = [reals(size), reals(size), reals(size)];
    [this.#viaSource, this.#viaTarget] = [reals(terms.labelCount), reals(terms.labelCount)];
  }

  firstLedger(): Ledger {
    const ledger = new Float64Array(this.#linksAt + this.terms.links.length * (2 * this.#labelCount + 1));
    ledger.set(this.terms.own);
    return ledger;
  }

  /** Call after changing a ledger, or turning to another, and before `tighten`. */
  rankAll(ledger: Ledger): void {
    for (let state = 0; state < this.least.length; state++) this.#rank(ledger, state);
    this.steps += this.#pricesAt;
  }

  /** One pass over the links and the prices. Returns the bound, which no pass lowers. */
  tighten(ledger: Ledger, forwards: boolean): number {
    const { links } = this.terms;
    this.openLinks.fill(0);
    for (let turn = 0; turn < links.length; turn++) {
      const index = forwards ? turn : links.length - 1 - turn;
      const at = this.#linksAt + index * (2 * this.#labelCount + 1);
      if (ledger[at] === 0) this.#balance(ledger, links[index], at);
    }
    this.rankAll(ledger);
    let bound = 0;
    for (let label = 0; label < this.addCost.length; label++) bound += this.#reprice(ledger, label);
    for (let state = 0; state < this.least.length; state++) bound += this.least[state];
    this.steps += 2 * this.#pricesAt + links.length;
    return bound;
  }

  /** Takes back what a link gave, and shares out anew the least that it and its two states cost together. */
  #balance(ledger: Ledger, { source, target, arrows, savings }: Link, at: number): void {
    const count = this.#labelCount;
    const unused = count - 1;
    const [from, to, givenFrom, givenTo] = [source * count, target * count, at + 1, at + 1 + count];
    let leastFrom = Infinity;
    let leastTo = Infinity;
    for (let label = 0; label < count; label++) {
      ledger[from + label] -= ledger[givenFrom + label];
      ledger[to + label] -= ledger[givenTo + label];
      if (ledger[from + label] < leastFrom) leastFrom = ledger[from + label];
      if (ledger[to + label] < leastTo) leastTo = ledger[to + label];
    }

    // For each label at one end, the least that the link and the other end can cost.
    const viaTarget = this.#viaTarget;
    const viaSource = this.#viaSource;
    const anySource = Math.min(leastFrom + arrows, ledger[from + unused]);
    for (let label = 0; label < count; label++) {
      viaTarget[label] = leastTo + arrows;
      viaSource[label] = anySource;
    }
    viaTarget[unused] = leastTo;
    for (let index = 0; index < savings.length; index += 3) {
      const own = savings[index];
      const wanted = savings[index + 1];
      const cost = savings[index + 2];
      if (cost + ledger[to + wanted] < viaTarget[own]) viaTarget[own] = cost + ledger[to + wanted];
      if (cost + ledger[from + own] < viaSource[wanted]) viaSource[wanted] = cost + ledger[from + own];
    }

    // Once one end has a single label left, the other takes it all, and the link is done with.
    const share = this.second[source] === Infinity ? 0 : this.second[target] === Infinity ? 1 : 0.5;
    ledger[at] = Number(share !== 0.5);
    this.openLinks[source] += 1 - ledger[at];
    this.openLinks[target] += 1 - ledger[at];
    for (let label = 0; label < count; label++) {
      if (ledger[from + label] < Infinity) {
        ledger[givenFrom + label] = share * (ledger[from + label] + viaTarget[label]) - ledger[from + label];
        ledger[from + label] += ledger[givenFrom + label];
      }
      if (ledger[to + label] < Infinity) {
        ledger[givenTo + label] = (1 - share) * (ledger[to + label] + viaSource[label]) - ledger[to + label];
        ledger[to + label] += ledger[givenTo + label];
      }
    }
    this.steps += 3 * count + savings.length / 3;
  }

  /** Sets a label's price so that about one state wants it, and never above the cost of adding it. */
  #reprice(ledger: Ledger, label: number): number {
    const { cheapest, least, second } = this;
    const count = this.#labelCount;
    const old = ledger[this.#pricesAt + label];
    let lowest = this.addCost[label];
    let next = lowest;
    for (let state = 0; state < least.length; state++) {
      const extra = ledger[state * count + label] + old - (cheapest[state] === label ? second[state] : least[state]);
      if (extra < next) next = Math.max(lowest, extra);
      if (extra < lowest) lowest = extra;
    }
    const price = (1 - PRICE_LEAN) * Math.max(0, lowest) + PRICE_LEAN * Math.max(0, next);
    if (price === old) return price;
    ledger[this.#pricesAt + label] = price;
    for (let state = 0; state < least.length; state++) {
      const before = ledger[state * count + label];
      if (before === Infinity) continue;
      ledger[state * count + label] += old - price;
      if (Math.min(before, ledger[state * count + label]) <= second[state]) this.#rank(ledger, state);
    }
    return price;
  }

  #rank(ledger: Ledger, state: number): void {
    let least = Infinity;
    let second = Infinity;
    for (let label = 0, at = state * this.#labelCount; label < this.#labelCount; label++, at++) {
      if (ledger[at] >= second) continue;
      second = Math.max(least, ledger[at]);
      if (ledger[at] >= least) continue;
      least = ledger[at];
      this.cheapest[state] = label;
    }
    this.least[state] = least;
    this.second[state] = second;
  }
}

/** A plain array costs far less to make than a typed one, and most searches are over in microseconds. */
function reals(length: number): number[] {
  return new Array<number>(length).fill(0.5);
}
