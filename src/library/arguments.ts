// Checks on what a caller passes, since a program in plain JavaScript has no compiler to make them.
import { Budget } from "../core/budget.js";
import { fault, InputError } from "../core/errors.js";
import { type LimitOptions, limitsFrom } from "../core/limits.js";
import { listed } from "../core/phrases.js";

export function usage(message: string): InputError {
  return new InputError(fault("usage", message));
}

export function budgetOf({ limits }: LimitOptions = {}): Budget {
  return new Budget(limitsFrom(limits));
}

export function checkedCount(name: string, value: number): number {
  if (Number.isSafeInteger(value) && value >= 0) return value;
  throw usage(`${name} must be a whole number, at least 0`);
}

export function checkedChoice<Choice extends string>(name: string, value: Choice, choices: readonly Choice[]): Choice {
  if (choices.includes(value)) return value;
  throw usage(`${name} must be ${listed(choices, "or")}`);
}

/** A string is iterable too, but "ab" would then be taken for two items. */
export function checkedList<Item>(name: string, items: Iterable<Item>): Item[] {
  if (typeof items === "object" && items?.[Symbol.iterator]) return [...items];
  throw usage(`give the ${name} in an array`);
}

export function checkPredicate(predicate: unknown): void {
  if (predicate && typeof predicate !== "function") throw usage("a predicate is a function from a word to a boolean");
}
