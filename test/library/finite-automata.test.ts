import fc from "fast-check";
import { expect, test, vi } from "vitest";
import * as library from "../../src/index.js";
import { tableAccepts, tables, wordsUpTo } from "../support/brute-force.js";

const fae = { ...library };
const { FiniteAutomata, Language, State } = fae;
const AB = new Language(["a", "b"]);
const odd = () =>
  new FiniteAutomata(AB, "odd").addStates([
    new State("A", { a: "B", b: "A" }, false),
    new State("B", { a: "A", b: "B" }, true),
  ]);
const isOdd = (word) => word.split("a").length % 2 === 0;

test("evaluate says whether the strings hold, and prints unless quiet", () => {
  const write = vi.spyOn(process.stdout, "write").mockReturnValue(true);
  const verdicts = [
    odd().addStrings({ a: true, "": false }).evaluate({ quiet: true }),
    odd()
      .addStrings([["aa", true]])
      .evaluate({ quiet: true }),
    odd().evaluate({ quiet: true }),
    odd()
      .addStrings([{ word: "ab", expected: true }])
      .evaluate(),
  ];
  const printed = write.mock.calls.map(([text]) => text);
  write.mockRestore();
  expect(verdicts).toEqual([true, false, false, true]);
  expect(printed).toEqual([expect.stringContaining("A -> B -> B (accepting)")]);
});

test("generated strings have the length asked for, and the predicate's answers", () => {
  const { strings } = odd().setPredicate(isOdd).generateStrings(50, 20);
  expect(strings).toHaveLength(50);
  expect(strings.filter(({ word, expected }) => word.length !== 20 || expected !== isOdd(word))).toEqual([]);
  expect(new FiniteAutomata(AB).setPredicate(isOdd).generateStrings(2, 3).strings).toHaveLength(2);
});

test("a fault that only the empty word shows is found, which sampling long words misses", () => {
  const automaton = odd();
  automaton.predicate = (word) => word === "" || isOdd(word);
  expect(automaton.generateStrings(1000, 20).check()).toMatchObject({ verdict: "wrong", wronglyRejected: "" });
});

test("union, intersection and difference agree with brute force, even where names could collide", () => {
  const names = ["x", "x,x", "x,x,x"];
  const build = ({ alphabet, next, accepting }) =>
    new FiniteAutomata(alphabet).addStates(
      accepting.map(
        (accepts, state) =>
          new State(
            names[state],
            Object.fromEntries(alphabet.map((letter, at) => [letter, names[next[2 * state + at]]])),
            accepts,
          ),
      ),
    );
  const operations = { union: (a, b) => a || b, intersection: (a, b) => a && b, difference: (a, b) => a && !b };
  fc.assert(
    fc.property(tables(["a", "b"], 3), tables(["b", "a"], 3), (left, right) => {
      for (const [name, keep] of Object.entries(operations)) {
        const dfa = build(left)[name](build(right)).toDfa();
        const wrong = wordsUpTo(["a", "b"], 5).filter(
          (word) => fae.accepts(dfa, word) !== keep(tableAccepts(left, word), tableAccepts(right, word)),
        );
        expect(wrong).toEqual([]);
      }
    }),
  );
});

test("a product names its pairs, and a missing arrow's trap", () => {
  const onlyB = new FiniteAutomata(AB, "b*").addState(new State("C", { b: "C" }, true));
  expect(
    odd()
      .union(onlyB)
      .states.map(({ name }) => name),
  ).toEqual(["(A,C)", "(B,∅)", "(A,∅)"]);
  expect(`${onlyB}`).toBe("Description: b*\nLanguage: a, b\nStates:\n  C: b -> C, accepting");
});

test.each([
  [
    "UnknownStateError",
    () =>
      odd()
        .addState(new State("C", { a: "Z" }))
        .evaluate(),
  ],
  ["UnknownStateError", () => odd().getState("Z")],
  ["DuplicateStateError", () => odd().addState(new State("A"))],
  ["NoStatesError", () => new FiniteAutomata(AB).evaluate()],
  ["NoPredicateError", () => odd().generateStrings(1, 1)],
  ["AlphabetMismatchError", () => odd().union(new FiniteAutomata(["a"]).addState(new State("A")))],
  ["AlphabetMismatchError", () => odd().addState(new State("C", { c: "A" }))],
  [
    "PredicateError",
    () =>
      odd()
        .setPredicate(async () => true)
        .evaluate(),
  ],
  ["InputError", () => odd().addStrings(["aa"])],
])("bad use throws %s", (name, use) => {
  expect(use).toThrow(fae[name]);
  expect(use).toThrow(fae.FaeError);
});
