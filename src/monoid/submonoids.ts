import { shortlex } from "../core/word.js";
import { withCayleyGraphs } from "./cayley.js";
import { Generated, generatedBy } from "./generated.js";
import { ascending, elementsOf, type FiniteMonoid } from "./monoid.js";
import { ALLOCATION_STEPS, type Steps } from "./steps.js";

/** The submonoid that some elements generate, as a monoid whose elements keep their names and their order. */
export function submonoid(monoid: FiniteMonoid, elements: readonly number[]): FiniteMonoid {
  const generated = generatedBy(monoid, elements);
  const members = ascending(generated.members);
  const numbers = new Map(members.map((member, index) => [member, index]));
  const inside = (element: number): number => numbers.get(element) ?? -1;
  return withCayleyGraphs(
    {
      size: members.length,
      multiply: (x, y) => inside(monoid.multiply(members[x], members[y])),
      productCost: monoid.productCost,
    },
    {
      name: (element) => monoid.name(members[element]),
      label: (element) => monoid.label(members[element]),
      find: (text) => inside(monoid.find(text)),
    },
    generated.generators.map(inside),
  );
}

/** The elements of each submonoid, smallest first. */
export function submonoids(monoid: FiniteMonoid, steps: Steps): number[][] {
  const found = extensions(new Generated(monoid), elementsOf(monoid), steps);
  return Array.from(found, ({ members }) => members).sort(shortlex);
}

/** Those that are neither trivial nor the whole monoid. */
export function properSubmonoids(monoid: FiniteMonoid, steps: Steps): number[][] {
  return submonoids(monoid, steps).filter(({ length }) => length > 1 && length < monoid.size);
}

interface Extension {
  readonly added: readonly number[];
  /** Ascending. */
  readonly members: number[];
}

/**
 * Each submonoid that `base` grows to with some of the `candidates`, once. Breadth first, so that each comes with
 * the fewest that make it. It works in `base`, and so changes it.
 */
export function* extensions(base: Generated, candidates: readonly number[], steps: Steps): Generator<Extension> {
  const baseCount = base.generators.length;
  const seen = new Set<string>();
  const queue: (readonly number[])[] = [[]];
  yield { added: [], members: ascending(base.members) };
  for (const added of queue) {
    base.keep(baseCount);
    steps.spend(base.include(added) + candidates.length);
    for (const candidate of candidates) {
      if (base.has(candidate)) continue;
      steps.spend(base.push(candidate) + ALLOCATION_STEPS + 8 * base.members.length);
      const members = ascending(base.members);
      base.keep(baseCount + added.length);
      const key = members.join();
      if (seen.has(key)) continue;
      seen.add(key);
      queue.push([...added, candidate]);
      yield { added: [...added, candidate], members };
    }
  }
}
