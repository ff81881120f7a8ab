import fc from "fast-check";
import { expect, test } from "vitest";
import * as fae from "../../src/index.js";
import { anyAutomaton, automata, automatonAccepts, statesAfter } from "../support/automata.js";
import { wordsUpTo } from "../support/brute-force.js";

const rlsm = (text) => fae.parseDiagrams(text)[0];
const accepted = (automaton, length, from) =>
  wordsUpTo(automaton.alphabet, length).filter((word) => automatonAccepts(automaton, word, from));

test("first words, counts and the shortest word agree with a list of all short words", () => {
  fc.assert(
    fc.property(anyAutomaton, (automaton) => {
      const words = accepted(automaton, 5);
      const counts = [0, 1, 2, 3, 4, 5].map((length) => BigInt(words.filter((word) => word.length === length).length));
      expect(fae.firstWords(automaton, words.length)).toEqual(words);
      expect(fae.countWords(automaton, 5)).toEqual(counts);
      expect(fae.factsOf(automaton).shortest).toBe(words[0] ?? null);
    }),
  );
});

test("the facts of a partial DFA agree with brute force", () => {
  fc.assert(
    fc.property(automata({ deterministic: true }), (dfa) => {
      const words = accepted(dfa, 7);
      const reached = new Set(wordsUpTo(dfa.alphabet, 3).flatMap((word) => [...statesAfter(dfa, word)]));
      const futures = dfa.states.map((state) => JSON.stringify(accepted(dfa, 4, state)));
      expect(fae.factsOf(dfa)).toMatchObject({
        states: dfa.states.length,
        transitions: dfa.transitions.length,
        deterministic: true,
        complete: dfa.transitions.length === 2 * dfa.states.length,
        unreachable: dfa.states.filter((state) => !reached.has(state)),
        dead: dfa.states.filter((_, state) => futures[state] === "[]"),
        minimal: reached.size === dfa.states.length && new Set(futures).size === futures.length,
        empty: words.length === 0,
        onlyEmptyWord: words.length === 1 && words[0] === "",
        total: words.length === 255,
        finite: words.every((word) => word.length < 4),
      });
    }),
  );
});

test("each relation has its witness, even if that is the empty word", () => {
  const compare = (left, right) => fae.compare(fae.fromRegex(left), fae.fromRegex(right));
  expect(compare("a+", "a*")).toEqual({ relation: "subset", onlyLeft: null, onlyRight: "", both: "a" });
  expect(compare("a*", "b*")).toEqual({ relation: "overlap", onlyLeft: "a", onlyRight: "b", both: "" });
  expect(compare("ab", "ab")).toEqual({ relation: "equal", onlyLeft: null, onlyRight: null, both: "ab" });
  expect(compare("∅", "∅")).toEqual({ relation: "equal", onlyLeft: null, onlyRight: null, both: null });
});

test("counts are exact beyond 2⁵³, and a wide class counts each of its characters", () => {
  expect(fae.countWords(fae.fromRegex("[ab]*"), 200)[200]).toBe(2n ** 200n);
  expect(fae.countWords(fae.fromRegex("[一-龥]{2}|丁x"), 2)[2]).toBe(20902n ** 2n + 1n);
  expect(fae.countWords(fae.fromRegex("."), 1)[1]).toBe(BigInt(0x110000 - 0x800 - 1));
  expect(fae.firstWords(fae.fromRegex("[^a]x"), 4)).toEqual(["xx", "bx", "cx", "dx"]);
});

test("random words are uniform, however lopsided the automaton", () => {
  const words = fae.randomWords(fae.fromRegex("aaa|b[ab][ab]"), { length: 3, count: 5000 });
  for (const word of ["aaa", "baa", "bab", "bba", "bbb"]) {
    expect(Math.abs(words.filter((each) => each === word).length - 1000)).toBeLessThan(100);
  }
  const long = fae.randomWords(fae.fromRegex("a*b*"), { length: 2000, count: 200 });
  expect(Math.abs(long.filter((word) => word[1000] === "a").length - 100)).toBeLessThan(25);
});

test("random words follow the seed, spread over a wide class, and may not exist", () => {
  const draw = (seed) => fae.randomWords(fae.fromRegex("[一-龥]|丁丁"), { length: 1, count: 50, seed });
  expect(draw(2)).toEqual(draw(2));
  expect(draw(2)).not.toEqual(draw(3));
  expect(new Set(draw(2).filter((word) => /^[一-龥]$/.test(word))).size).toBeGreaterThan(45);
  expect(fae.randomWords(fae.fromRegex("(aa)*"), { length: 3 })).toEqual([]);
});

test("canonical strings are equal exactly when the languages are", () => {
  fc.assert(
    fc.property(anyAutomaton, anyAutomaton, (left, right) => {
      expect(fae.canonicalString(left) === fae.canonicalString(right)).toBe(
        fae.compare(left, right).relation === "equal",
      );
      expect(fae.canonicalString(fae.union(fae.emptyLanguage(["c", "b", "z"]), left))).toBe(fae.canonicalString(left));
    }),
  );
  const [whole, parts] = ["[^a]", "[^a-c一-龥]|[bc一-龥]"].map((pattern) =>
    fae.canonicalString(fae.fromRegex(pattern)),
  );
  expect(parts).toBe(whole);
});

test("isomorphism agrees with trying every renaming", () => {
  const orders = (items) =>
    items.length === 0
      ? [[]]
      : items.flatMap((item, at) => orders(items.toSpliced(at, 1)).map((rest) => [item, ...rest]));
  const text = ({ states, start, accepting, transitions }, name = (state) => state) =>
    JSON.stringify([
      name(start),
      ...[states, accepting].map((some) => some.map(name).sort()),
      transitions.map(({ from, letter, to }) => `${name(from)} ${letter} ${name(to)}`).sort(),
    ]);
  const nearCopies = automata({ alphabet: ["a"] }).chain((left) =>
    fc.tuple(fc.constant(left), fc.constantFrom(...orders(left.states)), fc.constantFrom(...left.states), fc.boolean()),
  );
  fc.assert(
    fc.property(nearCopies, ([left, order, stray, spoil]) => {
      const copy = fae.rename(left, new Map(left.states.map((state, at) => [state, order[at]])));
      const transitions = copy.transitions.map((each, at) => (spoil && at === 0 ? { ...each, to: stray } : each));
      const right = fae.toAutomaton({ ...copy, states: copy.states.toSorted(), transitions });
      const fits = (names) => text(left, (state) => names[left.states.indexOf(state)]) === text(right);
      const { identical, isomorphic, mapping } = fae.compareStructure(left, right);
      expect([identical, isomorphic]).toEqual([fits(left.states), orders(right.states).some(fits)]);
      expect(mapping !== null && fits(mapping.map(([, name]) => name))).toBe(isomorphic);
    }),
  );
});

test("isomorphism tells two triangles from a hexagon, and needs the same letters", () => {
  const cycles = (...lengths) =>
    rlsm(
      `}s ${lengths.flatMap((length, ring) => Array.from({ length }, (_, at) => `r${ring}x${at}-a->r${ring}x${(at + 1) % length}`)).join(" ")}`,
    );
  expect(fae.compareStructure(cycles(3, 3), cycles(6)).isomorphic).toBe(false);
  expect(fae.compareStructure(cycles(2, 4), cycles(4, 2)).isomorphic).toBe(true);
  expect(fae.compareStructure(rlsm("}s s-a->s"), rlsm("}s s-b->s")).isomorphic).toBe(false);
});

test("the word for each pair of states is the first that tells them apart", () => {
  fc.assert(
    fc.property(automata({ deterministic: true }), (partial) => {
      const dfa = fae.determinize(partial);
      const { rounds, pairs } = fae.refinementSteps(partial);
      expect(rounds.at(-1).length).toBe(fae.factsOf(dfa).minimalStates);
      for (const { states, word } of pairs) {
        const parts = (each) => automatonAccepts(dfa, each, states[0]) !== automatonAccepts(dfa, each, states[1]);
        expect(word).toBe(wordsUpTo(dfa.alphabet, 4).find(parts) ?? null);
      }
    }),
  );
});

test("a run starts from any state, and an NFA's path is sets", () => {
  const nfa = rlsm("}A A-ε->B B-a->A B-a,b->*C");
  expect(fae.runWord(nfa, "ab")).toEqual({ word: "ab", accepted: true, path: ["{A,B}", "{A,B,C}", "{C}"] });
  expect(fae.runWord(nfa, ["a"], { from: "C" })).toMatchObject({ accepted: false, path: ["{C}", "∅"] });
  expect(["A", "B"].map((state) => fae.lettersLeaving(nfa, state))).toEqual([[], ["a", "b"]]);
});
