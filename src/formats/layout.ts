import type { Diagram } from "./diagram.js";
import { type Figure, figureOf, type Layout, type Point } from "./drawing/figure.js";
import { graphvizLayout, outline } from "./drawing/graphviz.js";
import { routedLayout } from "./drawing/routing.js";

// Graphviz's time grows steeply with the edges, and it cannot be given a budget.
const MOST_EDGES_FOR_GRAPHVIZ = 150;
const MOST_STATES_FOR_GRAPHVIZ = 100;
const GAP = 64;
const LEAST_GAP = 36;
const MOST_ENLARGEMENT = 3;
const FARTHEST = 10_000;

/** Layouts by outline. Pass one to `layOut` to lay out each shape once, whatever its states are called. */
export type LayoutCache = Map<string, Layout | null>;

/** Keeps the places where the states were drawn, if the file gives them. Otherwise it goes from left to right. */
export async function layOut(diagram: Diagram, figure: Figure, cache: LayoutCache = new Map()): Promise<Layout> {
  const drawn = drawnCentres(diagram, figure);
  if (drawn) return routedLayout(figure, drawn);
  return (await fromGraphviz(figure, cache)) ?? routedLayout(figure, columnCentres(diagram, figure));
}

/** A centre for each state of a diagram of any size, from left to right: whole pixels, with y growing downwards. */
export async function statePositions(diagram: Diagram): Promise<Point[]> {
  const figure = figureOf(diagram);
  const centres = (await fromGraphviz(figure, new Map()))?.centres ?? columnCentres(diagram, figure);
  return centres.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}

async function fromGraphviz(figure: Figure, cache: LayoutCache): Promise<Layout | null> {
  if (figure.edges.length > MOST_EDGES_FOR_GRAPHVIZ || figure.states.length > MOST_STATES_FOR_GRAPHVIZ) return null;
  const shape = outline(figure);
  if (!cache.has(shape)) cache.set(shape, await graphvizLayout(figure));
  return cache.get(shape) ?? null;
}

/** The author's own places, spread out if states would touch. Null if there are none, or none that can be read. */
function drawnCentres({ states }: Diagram, figure: Figure): Point[] | null {
  const places = states.flatMap(({ position }) => position ?? []);
  if (places.length < states.length) return null;
  let scale = 1;
  for (const [one, a] of places.entries()) {
    for (const [other, b] of places.slice(0, one).entries()) {
      const [first, second] = [figure.states[one], figure.states[other]];
      const [dx, dy] = [a.x - b.x, a.y - b.y];
      const room = Math.hypot(dx / (first.rx + second.rx + LEAST_GAP), dy / (first.ry + second.ry + LEAST_GAP));
      scale = Math.max(scale, 1 / room);
    }
  }
  const isNear = places.every(({ x, y }) => Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST);
  return isNear && scale <= MOST_ENLARGEMENT ? places.map(({ x, y }) => ({ x: x * scale, y: y * scale })) : null;
}

/** A column for each distance from the start, and a last one for states that it does not reach. */
function columnCentres({ states, start }: Diagram, figure: Figure): Point[] {
  const depths = new Map([[start, 0]]);
  let last = 0;
  for (const [state, depth] of depths) {
    for (const { to } of states[state].arrows) if (!depths.has(to)) depths.set(to, depth + 1);
    last = depth + 1;
  }
  const spacing = GAP + 2 * figure.states.reduce((widest, { rx }) => Math.max(widest, rx), 0);
  const filled = new Int32Array(last + 1);
  return states.map((_, state) => {
    const column = depths.get(state) ?? last;
    return { x: GAP + spacing * column, y: GAP + spacing * filled[column]++ };
  });
}
