import fc from "fast-check";
import { expect, test } from "vitest";
import { compare, fromRegex, fromTable, minimize } from "../../src/index.js";
import { tableAccepts, tables, wordsUpTo } from "../support/brute-force.js";

function expectAsBruteForce(left, right, words) {
  const first = (inLeft, inRight) =>
    words.find((word) => tableAccepts(left, word) === inLeft && tableAccepts(right, word) === inRight) ?? null;
  const [onlyLeft, onlyRight, both] = [first(true, false), first(false, true), first(true, true)];
  let relation = both === null ? "disjoint" : "overlap";
  if (onlyRight === null) relation = "superset";
  if (onlyLeft === null) relation = onlyRight === null ? "equal" : "subset";
  expect(compare(fromTable(left), fromTable(right))).toEqual({ relation, onlyLeft, onlyRight, both });
}

test("finds the relation, and the first word in each direction", () => {
  const words = wordsUpTo(["a", "b"], 11);
  fc.assert(
    fc.property(tables(["a", "b"], 4), tables(["a", "b"], 3), (left, right) => expectAsBruteForce(left, right, words)),
  );
});

test("the alphabets may differ", () => {
  const words = wordsUpTo(["a", "b", "c"], 6);
  fc.assert(
    fc.property(tables(["a", "b"], 2), tables(["c", "b"], 2), (left, right) => expectAsBruteForce(left, right, words)),
  );
});

test("an automaton equals its minimal one", () => {
  fc.assert(
    fc.property(
      tables(["a", "b"], 30),
      (table) => compare(fromTable(table), minimize(fromTable(table))).relation === "equal",
    ),
  );
});

test("the empty word is a witness like any other", () => {
  expect(compare(fromRegex("a*"), fromRegex("a+"))).toEqual({
    relation: "superset",
    onlyLeft: "",
    onlyRight: null,
    both: "a",
  });
});

test("equal automata whose product is huge are still compared", () => {
  const cycle = (size) =>
    fromTable({
      alphabet: ["a"],
      next: Array.from({ length: size }, (_, at) => (at + 1) % size),
      accepting: Array(size).fill(true),
    });
  expect(compare(cycle(100_003), cycle(100_019)).relation).toBe("equal");
});

test("long letters are spaced in a witness", () => {
  const alphabet = ["on", "off"];
  expect(compare(fromRegex("(on off)*", { alphabet }), fromRegex("()", { alphabet })).onlyLeft).toBe("on off");
});
