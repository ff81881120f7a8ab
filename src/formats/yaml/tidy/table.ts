import { fieldNamed } from "../schema.js";
import { isListItem, isRow, type Line } from "./line.js";

/** The lines under `states:` or `strings:`. Their keys are people's own names and words, and their rows may stray. */
export class Table {
  /** The column of its rows, once the first is seen. */
  #rows: number | undefined;
  /** Whether its rows were typed with no indentation. */
  #isFlush = false;
  #isIndentedWithSpaces: boolean | undefined;
  /** Whether its latest row goes on below, so that a line may rightly be indented more. */
  #isNesting = false;

  /** `column` is that of the table's own key. */
  constructor(
    readonly field: "states" | "strings",
    private readonly column: number,
  ) {}

  /** Whether a key in this column starts a row, just as it stands. */
  isRowColumn(column: number): boolean {
    return !this.#isFlush && column > this.column && column === (this.#rows ?? column);
  }

  /** The lead that a line should have, which puts a stray row under the others. Null if the table has ended. */
  leadOf(line: Line, firstCharacter: string): string | null {
    const column = line.lead.length;
    const hasNoValue = line.key?.value === "" && !fieldNamed(line.key.text) && !isListItem(line);
    if (column === this.column && (this.#isFlush || this.#rows === undefined) && (isRow(line) || hasNoValue)) {
      this.#isFlush = true;
      this.#rows = column + 1;
      return " ".repeat(this.#rows);
    }
    // A tab among spaces has no sure width.
    const isTabbedRow = this.#isIndentedWithSpaces && firstCharacter === "\t" && isRow(line);
    if (line.indent < this.column + (isListItem(line) ? 0 : 1) && !isTabbedRow) return null;
    this.#rows ??= column;
    this.#isIndentedWithSpaces ??= firstCharacter === " ";
    const strays = column < this.#rows || (column > this.#rows && !this.#isNesting);
    return strays && isRow(line) ? " ".repeat(this.#rows) : line.lead;
  }

  /** Notes a key in the table, and whether its value is on the lines below. */
  noteKey(column: number, goesOnBelow: boolean): void {
    if (column === this.#rows) this.#isNesting = goesOnBelow;
  }
}
