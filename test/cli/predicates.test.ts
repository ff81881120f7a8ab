import { expect, test } from "vitest";
import { EVEN, fae } from "../support/run.js";

const BODY = "w.split('a').length % 2 === 1";
const run = (name, source, diagram = EVEN, ...flags) =>
  fae(["-f", "d.yml", "-p", name, ...flags], { files: { "d.yml": diagram, [name]: source } });

test.each([
  ["p.mjs", `export default (w) => ${BODY};`, ""],
  ["p.js", `export default (w) => ${BODY};`, ""],
  ["p.js", `module.exports = (w) => ${BODY};`, ""],
  ["p.cjs", `module.exports = (w) => ${BODY};`, ""],
  ["p.ts", `export default (w: string): boolean => ${BODY};`, ""],
  ["p.mjs", `export default () => true; export const even = (w) => ${BODY};`, "predicate: even"],
  ["p.cjs", `const all = { even: (w) => ${BODY} }; module.exports = all;`, "predicate: even"],
  ["p.js", `exports.even = (w) => ${BODY};`, "predicate: even"],
  ["p.ts", `export function even(w: string): boolean { return ${BODY}; }`, "predicate: even"],
])("%s loads: %s", (name, source, key) => {
  expect(run(name, source, EVEN + key, "--seed", "7")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^State diagram is correct: tested on [\d,]+ words \(seed 7\), not proved/),
  });
});

test.each([
  ["throw new Error('oops')", /on the word "bab", the predicate threw Error: oops/],
  ["return 1", /on the word "bab", the predicate returned 1/],
  ["return", /on the word "bab", the predicate returned undefined/],
  ["return Promise.reject(new Error())", /on the word "bab", the predicate returned a promise/],
  ["for (;;);", /on the word "bab", the predicate did not return/],
  ["process.exit(0)", /on the word "bab", the predicate ended the program/],
])("a predicate that does `%s` is at fault, and the word is named", (misdeed, message) => {
  const source = `export default (w) => { if (w === "bab") { ${misdeed} } return ${BODY}; };`;
  expect(run("p.mjs", source, EVEN, "--predicate-timeout", "2")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test.each([
  ["export default (", /cannot be loaded: SyntaxError/],
  ["for (;;);", /still loading/],
  ["export const even = () => true;", /no default export\n.*It exports even/],
])("the module `%s` is refused", (source, message) => {
  expect(run("p.mjs", source, EVEN, "--predicate-timeout", "1")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(message),
  });
});

test("what a predicate prints stays out of the JSON", () => {
  const result = run(
    "p.mjs",
    `export default (w) => { if (w === "ab") console.log("seen"); return ${BODY}; };`,
    EVEN,
    "--json",
  );
  expect([result.json().diagrams[0].verdict, result.stderr]).toEqual(["correct", expect.stringContaining("seen\n")]);
});

test("a diagram file cannot name a module", () => {
  const result = fae(["-f", "d.yml"], {
    files: { "d.yml": `${EVEN}predicate: ./p.mjs`, "p.mjs": "console.log('ran')" },
  });
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(/no module was given/) });
});

test.each([
  [`${BODY} && !w.includes("b".repeat(25))`, "b".repeat(25)],
  [`${BODY} && !w.includes("ab".repeat(14))`, "ab".repeat(14)],
  [`${BODY} && w.split("a").length <= 34`, "a".repeat(34)],
])("a long run that chance would never draw is tried: %s", (body, wronglyAccepted) => {
  const { diagrams } = run("p.mjs", `export default (w) => ${body};`, EVEN, "--json").json();
  expect(diagrams[0]).toMatchObject({ verdict: "wrong", wronglyAccepted });
});

test("a listed word that the predicate contradicts is pointed out", () => {
  const { status, stderr } = run("p.mjs", `export default (w) => ${BODY};`, `${EVEN}strings: {aa: valid, a: valid}`);
  expect([status, stderr.match(/\w+ is listed.*/g)]).toEqual([
    1,
    ["a is listed as valid, but the predicate says otherwise"],
  ]);
});
