import { BLANK, PartialTable } from "./partial-table.js";
import { Symmetries } from "./symmetries.js";

/** One blank cell of the search, and the state to come back to before each value is tried in it. */
interface Choice {
  readonly place: number;
  value: number;
  readonly filled: number;
  readonly rivalsStart: number;
  readonly rivalsEnd: number;
}

/**
 * The least table of each monoid of one order, up to isomorphism, and up to anti-isomorphism too if `transposing`.
 * An orderly search: it leaves a partial table as soon as that breaks associativity or cannot be the least, so it
 * need not remember what it has found. Each table is valid only until the next is asked for.
 */
export function* leastTables(order: number, transposing: boolean): Generator<Int8Array> {
  const sequence = fillingSequence(order);
  const table = new PartialTable(order);
  const symmetries = new Symmetries(order, sequence, transposing);
  if (sequence.length === 0) return yield table.cells;
  const choices: Choice[] = [{ place: 0, value: 0, filled: 0, rivalsStart: 0, rivalsEnd: symmetries.end }];
  while (choices.length > 0) {
    const choice = choices[choices.length - 1];
    if (choice.value === order) {
      choices.pop();
      continue;
    }
    table.keep(choice.filled);
    if (!table.fill(sequence[choice.place], choice.value++)) continue;
    if (!symmetries.isLeast(table.cells, choice.rivalsStart, choice.rivalsEnd)) continue;
    let { place } = choice;
    while (place < sequence.length && table.cells[sequence[place]] !== BLANK) place++;
    if (place === sequence.length) yield table.cells;
    else
      choices.push({ place, value: 0, filled: table.filled, rivalsStart: choice.rivalsEnd, rivalsEnd: symmetries.end });
  }
}

/**
 * The diagonal goes first: every symmetry maps it to itself, so most are settled there. Then each row goes in
 * step with its column, which settles a transposition early.
 */
function fillingSequence(order: number): number[] {
  const sequence: number[] = [];
  for (let x = 1; x < order; x++) sequence.push(x * order + x);
  for (let x = 1; x < order; x++) {
    for (let y = x + 1; y < order; y++) sequence.push(x * order + y, y * order + x);
  }
  return sequence;
}
