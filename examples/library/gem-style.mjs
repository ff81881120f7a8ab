// The Ruby gem's way of working.
import { FiniteAutomata, Language, State } from "fae-grader";

const language = new Language(["a", "b"]);
const oddAs = new FiniteAutomata(language, "an odd number of a's").addStates([
  new State("A", { a: "B", b: "A" }, false),
  new State("B", { a: "A", b: "B" }, true),
]);
const endsInB = new FiniteAutomata(language, "a final b").addStates([
  new State("C", { a: "C", b: "D" }, false),
  new State("D", { a: "C", b: "D" }, true),
]);

const both = oddAs.intersection(endsInB);
console.log(both.toString());

both.predicate = (word) => word.replaceAll("b", "").length % 2 === 1 && word.endsWith("b");
both.addStrings({ ab: true, ba: false }).generateStrings(3, 6).evaluate();
