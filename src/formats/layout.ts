import type { Diagram } from "./diagram.js";
import { withEvenPairs } from "./drawing/even-pairs.js";
import { type Figure, figureOf, type Layout } from "./drawing/figure.js";
import type { Point } from "./drawing/geometry.js";
import { graphvizLayout, outline } from "./drawing/graphviz.js";
import { columnCentres, drawnCentres } from "./drawing/placement.js";
import { renumbered } from "./drawing/renumber.js";
import { routedLayout } from "./drawing/routing.js";

// Graphviz's time grows steeply with the edges, and it cannot be given a budget.
const MOST_EDGES_FOR_GRAPHVIZ = 150;
const MOST_STATES_FOR_GRAPHVIZ = 100;

/** Layouts by outline. Pass one to `layOut` to lay out each shape once, whatever its states are called. */
export type LayoutCache = Map<string, Layout | null>;

/** Keeps the places where the states were drawn, if the file gives them. Otherwise it goes from left to right. */
export async function layOut(diagram: Diagram, figure: Figure, cache: LayoutCache = new Map()): Promise<Layout> {
  const drawn = drawnCentres(diagram, figure);
  if (!drawn) return (await fromGraphviz(figure, cache)) ?? routedLayout(figure, columnCentres(diagram, figure));
  const shape = outline(figure) + JSON.stringify(drawn);
  const layout = cache.get(shape) ?? routedLayout(figure, drawn);
  cache.set(shape, layout);
  return layout;
}

/** A centre for each state of a diagram of any size, from left to right: whole pixels, with y growing downwards. */
export async function statePositions(diagram: Diagram): Promise<Point[]> {
  const figure = figureOf(diagram);
  const centres = (await fromGraphviz(figure, new Map()))?.centres ?? columnCentres(diagram, figure);
  return centres.map(({ x, y }) => ({ x: Math.round(x), y: Math.round(y) }));
}

async function fromGraphviz(figure: Figure, cache: LayoutCache): Promise<Layout | null> {
  if (figure.edges.length > MOST_EDGES_FOR_GRAPHVIZ || figure.states.length > MOST_STATES_FOR_GRAPHVIZ) return null;
  const { figure: standard, restore } = renumbered(figure);
  const shape = outline(standard);
  let layout = cache.get(shape);
  if (layout === undefined) {
    const plain = await graphvizLayout(standard);
    layout = plain && withEvenPairs(standard, plain);
    cache.set(shape, layout);
  }
  return layout && restore(layout);
}
