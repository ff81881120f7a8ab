import { type Classes, components } from "./components.js";
import { elementsOf, type FiniteMonoid, twoSidedGraph } from "./monoid.js";

export const GREEN_RELATIONS = ["L", "R", "J", "H", "D"] as const;
export type GreenRelation = (typeof GREEN_RELATIONS)[number];

/** Green's classes. A J-class has a higher number than those below it, and D is J, as in every finite monoid. */
export interface Green extends Readonly<Record<GreenRelation, Classes>> {
  readonly idempotents: readonly number[];
}

const known = new WeakMap<FiniteMonoid, Green>();

/** Elements generate the same ideal when each reaches the other in a Cayley graph. O(k n), once for each monoid. */
export function greenOf(monoid: FiniteMonoid): Green {
  let green = known.get(monoid);
  if (!green) {
    const L = components(monoid.size, monoid.left);
    const R = components(monoid.size, monoid.right);
    const J = components(monoid.size, twoSidedGraph(monoid));
    const idempotents = elementsOf(monoid).filter((element) => monoid.multiply(element, element) === element);
    green = { L, R, J, H: intersection(L, R), D: J, idempotents };
    known.set(monoid, green);
  }
  return green;
}

function intersection(first: Classes, second: Classes): Classes {
  const numbers = new Map<number, number>();
  const classOf = first.classOf.map((index, element) => {
    const pair = index * second.count + second.classOf[element];
    if (!numbers.has(pair)) numbers.set(pair, numbers.size);
    return numbers.get(pair) as number;
  });
  return { count: numbers.size, classOf };
}

export function greenClassOf(monoid: FiniteMonoid, relation: GreenRelation, element: number): number[] {
  const { classOf } = greenOf(monoid)[relation];
  return elementsOf(monoid).filter((other) => classOf[other] === classOf[element]);
}

/** The classes of one relation that hold an idempotent. */
export function classesWithIdempotent(monoid: FiniteMonoid, relation: GreenRelation): Set<number> {
  const green = greenOf(monoid);
  return new Set(green.idempotents.map((idempotent) => green[relation].classOf[idempotent]));
}
