import type { Dfa } from "../automata/dfa.js";
import { equivalenceClasses } from "../automata/minimize.js";
import { splitByClass } from "./components.js";
import { elementsOf, type FiniteMonoid, twoSidedGraph } from "./monoid.js";

/** The classes of a congruence that have more than one member. Equality has none. */
export type Congruence = readonly (readonly number[])[];

/**
 * Finds the syntactic congruence of any subset, given as 1 for each member. It is the equivalence of states in an
 * automaton whose letters multiply on either side. O(k n log n) a subset.
 */
export function syntacticCongruences(monoid: FiniteMonoid): (subset: Uint8Array) => Congruence {
  const alphabet = elementsOf({ size: 2 * monoid.generators.length }).map(String);
  const automaton: Omit<Dfa, "accepting"> = { alphabet, size: monoid.size, next: twoSidedGraph(monoid) };
  return (accepting) => congruenceOf(equivalenceClasses({ ...automaton, accepting }));
}

/** The finest congruence that joins two elements, by union and find. About O(k n). */
export function principalCongruence(monoid: FiniteMonoid, first: number, second: number): Congruence {
  const { left, right } = monoid;
  const width = monoid.generators.length;
  const parent = Int32Array.from(elementsOf(monoid));
  const root = (element: number): number => {
    let at = element;
    for (; parent[at] !== at; at = parent[at]) parent[at] = parent[parent[at]];
    return at;
  };
  const pending = [first, second];
  while (pending.length > 0) {
    const x = root(pending.pop() as number);
    const y = root(pending.pop() as number);
    if (x === y) continue;
    parent[x] = y;
    for (let index = 0; index < width; index++) {
      pending.push(right[x * width + index], right[y * width + index]);
      pending.push(left[x * width + index], left[y * width + index]);
    }
  }
  return congruenceOf(parent.map(root));
}

function congruenceOf(classOf: Int32Array): Congruence {
  return splitByClass(classOf.keys(), classOf).filter((members) => members.length > 1);
}
