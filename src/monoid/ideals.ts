import { ascending, type FiniteMonoid, twoSidedGraph } from "./monoid.js";

/** Mx: all that `element` reaches in the left Cayley graph. */
export function leftIdeal(monoid: FiniteMonoid, element: number): number[] {
  return reachedFrom(element, monoid.size, monoid.left);
}

/** xM. */
export function rightIdeal(monoid: FiniteMonoid, element: number): number[] {
  return reachedFrom(element, monoid.size, monoid.right);
}

/** MxM. */
export function twoSidedIdeal(monoid: FiniteMonoid, element: number): number[] {
  return reachedFrom(element, monoid.size, twoSidedGraph(monoid));
}

function reachedFrom(start: number, size: number, edges: Int32Array): number[] {
  const width = edges.length / size;
  const reached = new Set([start]);
  for (const element of reached) {
    for (let cell = element * width; cell < (element + 1) * width; cell++) reached.add(edges[cell]);
  }
  return ascending(reached);
}
