import { components, splitByClass } from "./components.js";
import { nonCommutingPair } from "./elements.js";
import { Generated } from "./generated.js";
import { greenClassOf, greenOf } from "./green.js";
import { ascending, type FiniteMonoid, opposite } from "./monoid.js";
import type { Steps } from "./steps.js";
import { extensions } from "./submonoids.js";

/**
 * A generating set of the least size. The factors of an element lie in its J-class or above, so each J-class is a
 * problem of its own: the fewest of its elements that, with all above, make the rest.
 */
export function smallestGeneratingSet(monoid: FiniteMonoid, steps: Steps): number[] {
  const height = greenOf(monoid).J.classOf;
  const fromTheTop = monoid.generators.toSorted((x, y) => height[y] - height[x]);
  const chosen: number[] = [];
  for (const given of splitByClass(fromTheTop, height)) {
    const above = new Generated(monoid, (element) => height[element] >= height[given[0]]);
    steps.spend(monoid.size + above.include(chosen));
    chosen.push(...fewestInClass(monoid, above, given, steps));
  }
  return ascending(chosen);
}

/** `given` are the generators that the monoid has in one J-class, so whatever makes them makes the class. */
function fewestInClass(monoid: FiniteMonoid, above: Generated, given: number[], steps: Steps): readonly number[] {
  const enough = irredundant(above, given, steps);
  if (enough.length <= 1) return enough;
  const members = greenClassOf(monoid, "J", given[0]);
  const { L, R } = greenOf(monoid);
  steps.spend(2 * members.length * (1 + above.generators.length) * monoid.productCost);
  const needed = Math.max(
    unreachedRows(monoid, above, splitByClass(members, R.classOf)),
    unreachedRows(opposite(monoid), above, splitByClass(members, L.classOf)),
  );
  if (needed === enough.length) return enough;
  const best = greedyChoice(above, members, enough, steps);
  // In an abelian group, an element of the greatest order spans a direct factor, so greed loses nothing.
  if (best.length === Math.max(1, needed) || nonCommutingPair(monoid) === null) return best;
  for (const { added, members: made } of extensions(above, members, steps)) {
    if (added.length === best.length) break;
    if (best.every((generator) => made.includes(generator))) return added;
  }
  return best;
}

/** Takes the candidate that makes the most, again and again. Gives `enough` back unless that needs fewer. */
function greedyChoice(base: Generated, candidates: readonly number[], enough: number[], steps: Steps): number[] {
  const baseCount = base.generators.length;
  const isDone = (): boolean => enough.every((generator) => base.has(generator));
  const chosen: number[] = [];
  while (!isDone() && chosen.length < enough.length) {
    let best = { candidate: -1, made: 0 };
    for (const candidate of candidates.filter((each) => !base.has(each))) {
      steps.spend(base.push(candidate));
      const [made, done] = [base.members.length, isDone()];
      base.keep(baseCount + chosen.length);
      if (made > best.made) best = { candidate, made };
      if (done) break;
    }
    steps.spend(base.push(best.candidate));
    chosen.push(best.candidate);
  }
  base.keep(baseCount);
  return chosen.length < enough.length ? chosen : enough;
}

/** Drops each element that the rest make, with `base`. */
function irredundant(base: Generated, elements: readonly number[], steps: Steps): number[] {
  const baseCount = base.generators.length;
  let kept = [...elements];
  for (const element of elements.toReversed()) {
    const rest = kept.filter((other) => other !== element);
    steps.spend(base.include(rest));
    if (base.has(element)) kept = rest;
    base.keep(baseCount);
  }
  return kept;
}

/**
 * A lower bound on the generators that a J-class needs. A product stays in the R-class of its first factor there,
 * except as generators from above move it from the left. So each orbit of `rows` that nothing leads into needs one.
 */
function unreachedRows({ multiply }: FiniteMonoid, above: Generated, rows: readonly number[][]): number {
  const rowOf = new Map(rows.flatMap((members, row) => members.map((member) => [member, row] as const)));
  const moves = rows.flatMap(([first], row) => above.generators.map((by) => rowOf.get(multiply(by, first)) ?? row));
  const { count, classOf: orbitOf } = components(rows.length, Int32Array.from(moves));
  const reached = new Set<number>();
  for (const [move, to] of moves.entries()) {
    if (orbitOf[to] !== orbitOf[Math.floor(move / above.generators.length)]) reached.add(orbitOf[to]);
  }
  for (const [member, row] of rowOf) if (above.has(member)) reached.add(orbitOf[row]);
  return count - reached.size;
}
