import type { Budget } from "../core/budget.js";
import { fault, InputError } from "../core/errors.js";
import { counted } from "../core/phrases.js";
import { elementsOf, type FiniteMonoid, type Multiplication, type Naming } from "./monoid.js";

/** A multiplication table: text, an array of rows, or all its cells in one array. */
export type MonoidTable = string | readonly (string | number)[] | readonly (readonly (string | number)[])[];

const FORMS = 'Write a table as "0110", "01 10", "0,1 1,0" or [[0,1],[1,0]].';

export function badTable(message: string, hint = FORMS): InputError {
  return new InputError(fault("bad-table", message, hint));
}

/** The names in each row of a table, which need not yet be square. */
export function readRows(table: MonoidTable): string[][] {
  const rows = typeof table === "string" ? rowsOfText(table.trim()) : rowsOfArray(table);
  if (rows.length === 0) throw badTable("the table is empty, but a monoid has at least its identity");
  return rows;
}

function rowsOfText(text: string): string[][] {
  if (text.startsWith("[")) return rowsOfArray(parseArray(text));
  const lines = text
    .replace(/[^\S\r\n]+/g, " ")
    .replace(/ ?, ?/g, ",")
    .split(/[\r\n;]/)
    .map((line) => line.trim())
    .filter((line) => line !== "");
  // Once rows have lines of their own, spaces are free to separate cells.
  const spaced = lines.length > 1 && lines[0].split(" ").length === lines.length && !text.includes(",");
  if (spaced) return lines.map((line) => line.split(" "));
  const rows = lines.flatMap((line) => line.split(" ")).map((row) => (row.includes(",") ? row.split(",") : [...row]));
  const gap = rows.findIndex((row) => row.includes(""));
  if (gap >= 0) throw badTable(`row ${gap + 1} of the table has a comma with no element on one side of it`);
  return rows.length === 1 ? folded(rows[0]) : rows;
}

function parseArray(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw badTable('the table starts with "[", but is not a JSON array', 'Names need quotes: [["e","a"],["a","e"]].');
  }
}

function rowsOfArray(table: unknown): string[][] {
  if (!Array.isArray(table)) throw badTable("a table must be text or an array");
  if (!table.some(Array.isArray)) return folded(namesIn(table, "the table"));
  return Array.from(table, (row, index) => namesIn(row, `row ${index + 1} of the table`));
}

function namesIn(cells: unknown, where: string): string[] {
  if (!Array.isArray(cells)) throw badTable(`${where} must be an array`);
  return Array.from(cells, (cell, index) => {
    if (typeof cell === "string" || typeof cell === "number") return String(cell);
    throw badTable(`entry ${index + 1} of ${where} must be a string or a number`);
  });
}

function folded(cells: readonly string[]): string[][] {
  const size = Math.sqrt(cells.length);
  if (!Number.isInteger(size)) {
    throw badTable(`the table is not square: it has ${counted(cells.length, "entry", "entries")}, not 1, 4, 9, 16, …`);
  }
  return elementsOf({ size }).map((row) => cells.slice(row * size, (row + 1) * size));
}

/** The full table, with `names[x]` for each product `x`. */
export function tableOf({ size, multiply }: Multiplication, names: readonly string[]): string[][] {
  const elements = elementsOf({ size });
  return elements.map((x) => elements.map((y) => names[multiply(x, y)]));
}

/** The names of some elements. They are paid for, since shortest words can be as long as the monoid is large. */
export function namesOf(name: Naming["name"], elements: readonly number[], budget: Budget): string[] {
  let length = 0;
  return elements.map((element) => {
    const text = name(element);
    length += text.length;
    budget.allowCells(length);
    return text;
  });
}

/** Refuses a table that, written out, would not fit in memory. */
export function allowTable(monoid: FiniteMonoid, names: readonly string[], budget: Budget): void {
  budget.allowCells(monoid.size * names.reduce((length, name) => length + name.length + 1, 0));
  budget.spend(monoid.size ** 2 * monoid.productCost);
}

/** The table in the shortest of the forms that `readRows` reads back the same. */
export function tableText(monoid: FiniteMonoid, budget: Budget): string {
  const labels = namesOf(monoid.label, elementsOf(monoid), budget);
  allowTable(monoid, labels, budget);
  const rows = tableOf(monoid, labels);
  const short = labels.every((label) => [...label].length === 1);
  const plain = labels.every((label) => !/[\s\p{C},;[]/u.test(label)) && (short || monoid.size > 1);
  return plain ? rows.map((row) => row.join(short ? "" : ",")).join(" ") : JSON.stringify(rows);
}
