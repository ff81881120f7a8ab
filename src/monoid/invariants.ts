import { scramble } from "../core/random.js";
import { classSizes } from "./components.js";
import { greenOf } from "./green.js";
import { jOrder } from "./j-order.js";
import { elementsOf, type FiniteMonoid } from "./monoid.js";

const ROUNDS = 3;
// Up to this order it is worth reading the whole table.
const MOST_COMPARED = 256;

const mix = (first: number, second: number): number => scramble(Math.imul(first, 31) + scramble(second + 1));

/** For each element, a hash that every isomorphism keeps: of its Green's classes, its square and roots, its products. */
export function invariants(monoid: FiniteMonoid): Int32Array {
  const { L, R, J } = greenOf(monoid);
  const elements = elementsOf(monoid);
  const squares = elements.map((element) => monoid.multiply(element, element));
  const { depths } = jOrder(monoid);
  let colors: Int32Array = J.classOf.map((index, element) => mix(depths[index], Number(squares[element] === element)));
  for (const classes of [L, R, J]) {
    const sizes = classSizes(classes);
    colors = colors.map((color, element) => mix(color, sizes[classes.classOf[element]]));
  }
  for (let round = 0; round < ROUNDS; round++) {
    const old = colors;
    colors = old.map((color, element) => mix(color, old[squares[element]]));
    for (const element of elements) colors[squares[element]] += scramble(old[element]);
    if (monoid.size <= MOST_COMPARED) addProducts(monoid, old, colors);
  }
  return colors;
}

/** Sums ignore the order of the elements, as an invariant must. */
function addProducts({ size, multiply }: FiniteMonoid, old: Int32Array, colors: Int32Array): void {
  for (let x = 0; x < size; x++) {
    for (let y = 0; y < size; y++) {
      const product = multiply(x, y);
      const coincidences = Number(product === x) + 2 * Number(product === y) + 4 * Number(product === multiply(y, x));
      const hash = mix(mix(mix(old[x], old[y]), old[product]), coincidences);
      colors[x] += mix(hash, 0);
      colors[y] += mix(hash, 1);
      colors[product] += mix(hash, 2);
    }
  }
}
