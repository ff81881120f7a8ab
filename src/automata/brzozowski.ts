import type { Budget } from "../core/budget.js";
import { determinize } from "./determinize.js";
import type { Dfa } from "./dfa.js";
import { reverse } from "./reverse.js";

/**
 * Brzozowski's minimisation: reverse and determinise, twice. Exponential at worst. It is exact although `reverse` adds
 * a start, since `determinize` leaves a state that reads no letter out of its subsets.
 */
export function brzozowski(dfa: Dfa, budget: Budget): Dfa {
  return determinize(reverse(determinize(reverse(dfa, budget), budget), budget), budget);
}
