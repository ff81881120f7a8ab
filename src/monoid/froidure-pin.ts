import { IntList } from "../automata/int-list.js";
import type { Budget } from "../core/budget.js";
import { IDENTITY } from "./monoid.js";
import type { Transformations } from "./transformations.js";

export interface Enumeration {
  /** The Cayley graphs, laid out as in `FiniteMonoid`. */
  readonly right: Int32Array;
  readonly left: Int32Array;
  /** For each element, the cell of `right` that its shortest word ends with; -1 for the identity. */
  readonly via: Int32Array;
  /** The length of that word. */
  readonly lengths: Int32Array;
}

/**
 * Closes `maps` under composition, numbering the elements in the shortlex order of their shortest words. At first
 * `maps` holds the identity and the generators. Two maps are composed only for a word whose every proper factor is a
 * shortest word; all other products are read off the graphs so far.
 *
 * Froidure and Pin, "Algorithms for computing finite semigroups" (1997).
 */
export function froidurePin(maps: Transformations, budget: Budget): Enumeration {
  const width = maps.size - 1;
  const [right, left, via, lengths, firstLetters, suffixes] = Array.from({ length: 6 }, () => new IntList());
  const record = (cell: number, length: number, firstLetter: number, suffix: number): void => {
    via.push(cell);
    lengths.push(length);
    firstLetters.push(firstLetter);
    suffixes.push(suffix);
  };

  /** The product of `element`, whose word is `first` and then the word of `suffix`, with one more letter. */
  const times = (element: number, letter: number): number => {
    const first = firstLetters.items[element];
    const suffixCell = suffixes.items[element] * width + letter;
    const rest = right.items[suffixCell];
    if (rest === IDENTITY) return first + 1;
    const restCell = via.items[rest];
    if (restCell !== suffixCell) {
      const allButLast = left.items[Math.floor(restCell / width) * width + first];
      return right.items[allButLast * width + (restCell % width)];
    }
    budget.spend(maps.degree);
    const product = maps.compose(element, letter + 1);
    if (product === via.length) record(element * width + letter, lengths.items[element] + 1, first, rest);
    return product;
  };

  record(-1, 0, -1, -1);
  for (let letter = 0; letter < width; letter++) {
    record(letter, 1, letter, IDENTITY);
    right.push(letter + 1);
    left.push(letter + 1);
  }
  // Each round takes the words of one length, since their left products lead to any word of the next.
  for (let start = 1, end = via.length; start < end; start = end, end = via.length) {
    budget.allowCells(2 * end * width);
    for (let element = start; element < end; element++) {
      for (let letter = 0; letter < width; letter++) right.push(times(element, letter));
    }
    for (let element = start; element < end; element++) {
      const prefix = Math.floor(via.items[element] / width);
      const last = via.items[element] % width;
      for (let letter = 0; letter < width; letter++) {
        left.push(right.items[left.items[prefix * width + letter] * width + last]);
      }
    }
  }
  return { right: right.toArray(), left: left.toArray(), via: via.toArray(), lengths: lengths.toArray() };
}
