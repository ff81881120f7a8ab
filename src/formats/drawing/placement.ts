// Places for states, without Graphviz.
import type { Diagram } from "../diagram.js";
import type { Figure } from "./figure.js";
import { moved, type Point, type Shape, shapeAt } from "./geometry.js";

const COLUMN_GAP = 64;
const LEAST_GAP = 36;
const MOST_ENLARGEMENT = 3;
const FARTHEST = 10_000;

/** The author's own places, spread out if states would touch. Null if there are none, or they make no picture. */
export function drawnCentres({ states }: Diagram, figure: Figure): Point[] | null {
  const given = states.map(({ position }, state) => position && shapeAt(position, figure.states[state]));
  const placed = given.filter((shape) => shape !== undefined);
  if (placed.length === 0 || !placed.every(({ x, y }) => Math.abs(x) < FARTHEST && Math.abs(y) < FARTHEST)) return null;
  const tightest = Math.min(1, ...placed.map((shape, index) => roomAround(shape, placed.slice(0, index))));
  if (tightest < 1 / MOST_ENLARGEMENT) return null;
  const shapes = given.map((shape) => shape && { ...shape, x: shape.x / tightest, y: shape.y / tightest });
  // A reader adds states of its own, as for an arrow that reads a whole word.
  return shapes.map((_, state) => {
    shapes[state] ??= nearNeighbours(state, figure, shapes);
    return shapes[state];
  });
}

/** The distance to the nearest of `others`, where 1 leaves just enough room for an arrow. */
function roomAround({ x, y, rx, ry }: Shape, others: readonly Shape[]): number {
  return Math.min(
    ...others.map((other) =>
      Math.hypot((x - other.x) / (rx + other.rx + LEAST_GAP), (y - other.y) / (ry + other.ry + LEAST_GAP)),
    ),
  );
}

/** The first free spot on a spiral around the middle of the placed states that `state` is joined to. */
function nearNeighbours(state: number, { states, edges }: Figure, shapes: readonly (Shape | undefined)[]): Shape {
  const placed = shapes.filter((shape) => shape !== undefined);
  const joined = edges.flatMap(({ from, to }) => (from === state ? shapes[to] : to === state && shapes[from]) || []);
  const around = joined.length > 0 ? joined : placed;
  const mean = (axis: "x" | "y"): number => around.reduce((sum, shape) => sum + shape[axis], 0) / around.length;
  const middle = { x: mean("x"), y: mean("y") };
  for (let turn = 0; ; turn++) {
    const spot = shapeAt(moved(middle, (-turn * Math.PI) / 4, 4 * turn), states[state]);
    if (roomAround(spot, placed) >= 1) return spot;
  }
}

/** A column for each distance from the start, and a last one for states that it does not reach. */
export function columnCentres({ states, start }: Diagram, figure: Figure): Point[] {
  const depths = new Map([[start, 0]]);
  let last = 0;
  for (const [state, depth] of depths) {
    for (const { to } of states[state].arrows) if (!depths.has(to)) depths.set(to, depth + 1);
    last = depth + 1;
  }
  const spacing = COLUMN_GAP + 2 * figure.states.reduce((widest, { rx }) => Math.max(widest, rx), 0);
  const filled = new Int32Array(last + 1);
  return states.map((_, state) => {
    const column = depths.get(state) ?? last;
    return { x: COLUMN_GAP + spacing * column, y: COLUMN_GAP + spacing * filled[column]++ };
  });
}
