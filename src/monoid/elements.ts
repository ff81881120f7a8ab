// Elements of special kinds, and the powers of one.
import { classesWithIdempotent, greenOf } from "./green.js";
import { elementsOf, type FiniteMonoid, IDENTITY, type Multiplication } from "./monoid.js";

/** The z with zx = z for all x. */
export function leftZeros(monoid: FiniteMonoid): number[] {
  return fixedIn(monoid, monoid.right);
}

/** The z with xz = z for all x. */
export function rightZeros(monoid: FiniteMonoid): number[] {
  return fixedIn(monoid, monoid.left);
}

function fixedIn(monoid: FiniteMonoid, graph: Int32Array): number[] {
  const { generators } = monoid;
  return elementsOf(monoid).filter((z) => generators.every((_, index) => graph[z * generators.length + index] === z));
}

/** A left zero l and a right zero r are one element, since l = lr = r. */
export function zeroOf(monoid: FiniteMonoid): number | null {
  return leftZeros(monoid).length > 0 ? (rightZeros(monoid)[0] ?? null) : null;
}

/** The x with xyx = x for some y: those whose R-class holds an idempotent. */
export function regularElements(monoid: FiniteMonoid): number[] {
  const regular = classesWithIdempotent(monoid, "R");
  const { classOf } = greenOf(monoid).R;
  return elementsOf(monoid).filter((element) => regular.has(classOf[element]));
}

/** The powers 1, x, x², … are `order` elements, of which the last `period` repeat for ever. */
interface Powers {
  readonly order: number;
  readonly period: number;
}

export function powersOf({ multiply }: Multiplication, element: number): Powers {
  const exponents = new Map<number, number>();
  let power = IDENTITY;
  for (; !exponents.has(power); power = multiply(element, power)) exponents.set(power, exponents.size);
  return { order: exponents.size, period: exponents.size - (exponents.get(power) as number) };
}

/** The first element whose powers end in a cycle longer than 1; null in an aperiodic monoid. */
export function firstPeriodic(monoid: FiniteMonoid): number | null {
  const { H } = greenOf(monoid);
  if (H.count === monoid.size) return null;
  const groups = classesWithIdempotent(monoid, "H");
  const isPeriodic = (element: number): boolean => {
    // The cycle is made of the powers that lie in a group, and squaring gets there in log n products.
    let power = element;
    while (!groups.has(H.classOf[power])) power = monoid.multiply(power, power);
    return monoid.multiply(element, power) !== power;
  };
  return elementsOf(monoid).find(isPeriodic) ?? null;
}

/** Two generators whose product depends on their order; null in a commutative monoid. */
export function nonCommutingPair({ generators, left, right }: FiniteMonoid): [number, number] | null {
  for (const first of generators) {
    const row = first * generators.length;
    const second = generators.find((_, index) => left[row + index] !== right[row + index]);
    if (second !== undefined) return [first, second];
  }
  return null;
}
