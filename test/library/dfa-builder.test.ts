import { expect, test } from "vitest";
import { accepts, DfaBuilder, fromRegex, NoStatesError, parseDiagrams, runWord, toRegex } from "../../src/index.js";

function door() {
  const builder = new DfaBuilder();
  builder.addAll([
    ["shut", "open", "ajar"],
    ["ajar", "close", "shut"],
  ]);
  return builder.markAccepting("shut");
}

test("letters may be words, and a missing transition rejects", () => {
  const dfa = door().build();
  expect(["", "open close", "open", "close"].map((word) => accepts(dfa, word))).toEqual([true, true, false, false]);
  expect(runWord(dfa, "open open").path).toEqual(["shut", "ajar", "∅"]);
});

test("a transition that would make it nondeterministic changes nothing", () => {
  const builder = door();
  expect(builder.add("shut", "open", "gone")).toBe(false);
  expect(
    builder.addAll([
      ["new", "kick", "shut"],
      ["new", "kick", "ajar"],
    ]),
  ).toBe(false);
  expect(builder.add("shut", "open", "ajar")).toBe(true);
  expect(builder.toAutomaton()).toEqual(door().toAutomaton());
});

test("what was built does not change with the builder", () => {
  const builder = door();
  const before = builder.build();
  const after = builder.setStart("ajar").unmarkAccepting("shut").markAccepting("ajar").build();
  expect([toRegex(before), toRegex(after)]).toEqual(["(open close)*", "(close open)*"]);
  expect(() => builder.clear().build()).toThrow(NoStatesError);
});

test("it starts from a DFA, with its names, but not from an NFA", () => {
  expect(new DfaBuilder(door().build()).build()).toEqual(door().build());
  expect(toRegex(new DfaBuilder(fromRegex("ab", { alphabet: ["a", "b"] })).markAccepting("q0").build())).toBe("(ab)?");
  expect(() => new DfaBuilder(parseDiagrams("}A A-a->A A-a->B")[0])).toThrow(/NFA/);
});

test("states may be numbers, and a letter may not be empty", () => {
  const builder = new DfaBuilder();
  builder.add(0, "a", 1);
  expect(accepts(builder.markAccepting(1).build(), "a")).toBe(true);
  expect(() => builder.add(1, "", 0)).toThrow(/not empty/);
});
