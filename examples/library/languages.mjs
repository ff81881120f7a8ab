// Compile, minimise and compare languages.
import { accepts, compare, fromRegex, fromTable, minimize } from "fae-grader";

const alphabet = ["a", "b"];
const key = fromRegex("(b|ab*a)*", { alphabet });
const answer = fromTable({ alphabet, next: [1, 0, 0, 0], accepting: [true, false] });

console.log(accepts(key, "aba"));
console.log(minimize(key).size);
const { relation, onlyLeft, onlyRight } = compare(answer, key);
console.log({ relation, onlyLeft, onlyRight });
