import type { Caption, Curve, Figure, Layout, Point, Route } from "./figure.js";

const HEAD_LENGTH = 10;
const START_LENGTH = 30;
const LOOP_REACH = 46;
const LOOP_SPREAD = 0.45;
const CLEARANCE = 12;
// How far the middle of an edge may stand off the straight line, in the order tried. Positive is to its left.
const BENDS = [0, 16, 32, -32, 52, -52, 76, -76, 104, -104];
// Up, down, right, left, and then the diagonals.
const DIRECTIONS = [-2, 2, 0, 4, -1, -3, 1, 3].map((eighths) => (eighths * Math.PI) / 4);

type Shape = Point & Pick<Caption, "rx" | "ry">;

/** Draws the edges between states that already have their places. */
export function routedLayout({ states, edges, start }: Figure, centres: readonly Point[]): Layout {
  const shapes = states.map(({ rx, ry }, state) => ({ ...centres[state], rx, ry }));
  const drawn = new Set(edges.map(({ from, to }) => `${from} ${to}`));
  // The directions in which something already leaves or meets each state.
  const busy = shapes.map((): number[] => []);
  const labels: Shape[] = [];
  const arcs = edges.map(({ from, to, caption }) => {
    if (from === to) return null;
    // Two edges in opposite directions each bend to their own left.
    const bends = drawn.has(`${to} ${from}`) ? BENDS.filter((bend) => bend > 0) : BENDS;
    const others = shapes.filter((_, state) => state !== from && state !== to);
    const route = arc(shapes[from], shapes[to], caption, bends, others, labels);
    labels.push({ ...route.label, rx: caption.rx, ry: caption.ry });
    busy[from].push(heading(shapes[from], route.points[0]));
    busy[to].push(heading(shapes[to], route.tip));
    return route;
  });
  const entry = freeDirection(busy[start], [Math.PI, ...DIRECTIONS], 0.4);
  busy[start].push(entry);
  const routes = edges.map(
    ({ from, caption }, index) => arcs[index] ?? loop(shapes[from], freeDirection(busy[from], DIRECTIONS, 1), caption),
  );
  const tip = rim(shapes[start], entry);
  const [tail, neck] = [START_LENGTH, HEAD_LENGTH].map((length) => moved(tip, entry, length));
  return { centres, routes, startArrow: { points: [tail, tail, neck, neck], tip } };
}

/** The flattest curve that keeps clear of the other states, or else the one that meets the fewest. */
function arc(
  from: Shape,
  to: Shape,
  caption: Caption,
  bends: readonly number[],
  others: readonly Shape[],
  labels: readonly Shape[],
): Route {
  const left = heading(from, to) - Math.PI / 2;
  const controls = bends.map((bend) => moved(between(from, to, 0.5), left, 2 * bend));
  const collisions = controls.map((control) => {
    const samples = Array.from({ length: 31 }, (_, step) => along(from, control, to, (step + 1) / 32));
    return others.filter((other) => samples.some((point) => isWithin(other, point, CLEARANCE))).length;
  });
  const best = collisions.indexOf(Math.min(...collisions));
  const control = controls[best];
  const first = rim(from, heading(from, control));
  const tip = rim(to, heading(to, control));
  const last = moved(tip, heading(to, control), HEAD_LENGTH);
  const side = bends[best] < 0 ? left + Math.PI : left;
  // Edges that cross often do so in the middle, so a label slides along until it has room.
  const spots = [0.5, 0.35, 0.65, 0.22, 0.78].map((share) => beside(along(first, control, tip, share), side, caption));
  const isFree = (spot: Point): boolean =>
    [...labels, ...others].every(
      ({ x, y, rx, ry }) => Math.abs(x - spot.x) > rx + caption.rx + 4 || Math.abs(y - spot.y) > ry + caption.ry,
    );
  const points = [first, between(first, control, 2 / 3), between(last, control, 2 / 3), last];
  return { points, tip, label: spots.find(isFree) ?? spots[0] };
}

function loop(state: Shape, direction: number, caption: Caption): Route {
  const [out, back] = [direction - LOOP_SPREAD, direction + LOOP_SPREAD];
  const [first, tip] = [rim(state, out), rim(state, back)];
  const last = moved(tip, back, HEAD_LENGTH);
  const curve: Curve = { points: [first, moved(first, out, LOOP_REACH), moved(tip, back, LOOP_REACH), last], tip };
  return { ...curve, label: beside(moved(rim(state, direction), direction, 0.68 * LOOP_REACH), direction, caption) };
}

/** The first of `choices` that is at least `room` radians from all that are `busy`, or else the roomiest. */
function freeDirection(busy: readonly number[], choices: readonly number[], room: number): number {
  const rooms = choices.map((choice) => Math.min(room, ...busy.map((taken) => Math.acos(Math.cos(choice - taken)))));
  return choices[rooms.indexOf(Math.max(...rooms))];
}

/** The middle of a caption that stands next to `point`. */
function beside(point: Point, direction: number, { rx, ry }: Caption): Point {
  return moved(point, direction, 3 + rx * Math.abs(Math.cos(direction)) + ry * Math.abs(Math.sin(direction)));
}

function rim(shape: Shape, direction: number): Point {
  return moved(shape, direction, 1 / Math.hypot(Math.cos(direction) / shape.rx, Math.sin(direction) / shape.ry));
}

function isWithin({ x, y, rx, ry }: Shape, point: Point, margin: number): boolean {
  return ((point.x - x) / (rx + margin)) ** 2 + ((point.y - y) / (ry + margin)) ** 2 < 1;
}

/** A point of a quadratic Bézier curve. */
function along(from: Point, control: Point, to: Point, share: number): Point {
  return between(between(from, control, share), between(control, to, share), share);
}

function between(from: Point, to: Point, share: number): Point {
  return { x: from.x + (to.x - from.x) * share, y: from.y + (to.y - from.y) * share };
}

export function heading(from: Point, to: Point): number {
  return Math.atan2(to.y - from.y, to.x - from.x);
}

export function moved({ x, y }: Point, direction: number, distance: number): Point {
  return { x: x + distance * Math.cos(direction), y: y + distance * Math.sin(direction) };
}
