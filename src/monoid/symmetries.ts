import { IntList } from "../automata/int-list.js";
import { elementsOf } from "./monoid.js";
import { BLANK } from "./partial-table.js";

/**
 * The ways to rewrite a table: rename the elements besides the identity, and perhaps transpose. A table is kept only
 * if no way makes it smaller, reading its cells in the order of `sequence`.
 *
 * A way is a rival until it is seen to make the table larger. The rivals of each partial table are a range of one
 * stack, each with how far it has been compared, so a longer table takes up only those, and where they left off.
 */
export class Symmetries {
  /** For each way, the new name of each element. */
  readonly #renamed: Uint8Array;
  /** For each way, and each place in `sequence`, the cell whose entry moves there. */
  readonly #sources: Uint8Array;
  readonly #ways = new IntList();
  readonly #compared = new IntList();

  constructor(
    private readonly order: number,
    private readonly sequence: readonly number[],
    transposing: boolean,
  ) {
    const sides = transposing ? [false, true] : [false];
    const count = elementsOf({ size: order }).reduce((product, factor) => product * (factor || 1), sides.length);
    this.#renamed = new Uint8Array(count * order);
    this.#sources = new Uint8Array(count * sequence.length);
    const oldNames = elementsOf({ size: order });
    do {
      for (const transposed of sides) this.#add(oldNames, transposed);
    } while (nextPermutation(oldNames));
  }

  /** Where the latest range of rivals ends. At first, all ways are rivals. */
  get end(): number {
    return this.#ways.length;
  }

  /** Whether no rival from `start` to `end` makes `cells` smaller. Those still open become the range after `end`. */
  isLeast(cells: Int8Array, start: number, end: number): boolean {
    const { order, sequence } = this;
    const [ways, compared, renamed, sources] = [this.#ways, this.#compared, this.#renamed, this.#sources];
    ways.length = compared.length = end;
    for (let rival = start; rival < end; rival++) {
      const way = ways.items[rival];
      for (let place = compared.items[rival]; place < sequence.length; place++) {
        const own = cells[sequence[place]];
        const source = cells[sources[way * sequence.length + place]];
        if (own === BLANK || source === BLANK) {
          ways.push(way);
          compared.push(place);
          break;
        }
        const rewritten = renamed[way * order + source];
        if (rewritten < own) return false;
        if (rewritten > own) break;
      }
    }
    return true;
  }

  #add(oldNames: readonly number[], transposed: boolean): void {
    const { order, sequence } = this;
    const way = this.#ways.length;
    for (const [name, old] of oldNames.entries()) this.#renamed[way * order + old] = name;
    for (const [place, cell] of sequence.entries()) {
      const [x, y] = [oldNames[Math.floor(cell / order)], oldNames[cell % order]];
      this.#sources[way * sequence.length + place] = transposed ? y * order + x : x * order + y;
    }
    this.#ways.push(way);
    this.#compared.push(0);
  }
}

/** Steps to the next arrangement, in dictionary order, that leaves the first item alone. False after the last. */
function nextPermutation(items: number[]): boolean {
  const pivot = items.findLastIndex((item, at) => item < items[at + 1]);
  if (pivot < 1) return false;
  const larger = items.findLastIndex((item) => item > items[pivot]);
  [items[pivot], items[larger]] = [items[larger], items[pivot]];
  items.push(...items.splice(pivot + 1).reverse());
  return true;
}
