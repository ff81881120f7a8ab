import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { EVEN, EVEN_REGEX, FAE, fae, folderWith, SLIP } from "../support/run.js";

const check = (text, ...flags) => fae(["-f", "d.yml", ...flags], { files: { "d.yml": text } });

test("a file of the gem prints each word's path, then the verdict and its evidence", () => {
  const file =
    "- description: odd\n  language: a\n  states:\n    A: a -> B\n    B: a -> A, accepting\n  strings:\n    a: valid\n    aa: invalid\n";
  const stdout =
    "odd\n  a: A -> B (accepting) ✓\n  aa: A -> B -> A (not accepting) ✓\nState diagram is correct: tested on 2 words, not proved.\n";
  expect(check(file)).toMatchObject({ status: 0, stdout, stderr: "" });
});

test("a wrong diagram gets a word in each direction, with its path", () => {
  const { status, stdout } = check(`${EVEN}regex: a(b|ab*a)*`);
  expect(status).toBe(1);
  expect(stdout).toMatch(
    /wrongly accepts:\n +ε: A \(accepting\) ✗\n.*wrongly rejects:\n +a: A -> B \(not accepting\) ✗/,
  );
});

test("--quiet leaves the exit status, and --json the findings", () => {
  expect(check(SLIP + EVEN_REGEX, "--quiet")).toMatchObject({ status: 1, stdout: "", stderr: "" });
  expect(check(SLIP + EVEN_REGEX, "--json").json()).toMatchObject({
    version: 1,
    diagrams: [
      { name: "1", verdict: "wrong", evidence: "proof", wronglyAccepted: "ab", wronglyRejected: "aba", strings: [] },
    ],
  });
});

test("an error shows its file, line, column, source line and what to try", () => {
  const { status, stderr } = check(EVEN.replace("a -> A", "a -> a"));
  expect(status).toBe(2);
  expect(stderr).toMatch(
    /^d\.yml:4:11: error: there is no state named "a"\n {2}4 \| {3}B: a -> a, b -> B\n {4}\| {11}\^\n {2}Did you mean "A"\?/,
  );
});

test("an unreadable file does not hide the others", () => {
  const run = fae(["check", "gone.yml", "-", "--json"], { input: EVEN + EVEN_REGEX });
  expect([run.status, ...run.json().diagrams.map(({ verdict }) => verdict)]).toEqual([2, "unreadable", "correct"]);
});

test("control characters in a file do not reach the terminal", () => {
  const file = 'description: "\\e[2J\\x9b"\nstates: {"\\e[1m": accepting}\nstrings: {"\\a": invalid}';
  for (const { stdout } of [check(file), check(file, "--json")])
    expect(stdout.replaceAll("\n", "")).not.toMatch(/\p{Cc}/u);
});

test("a closed pipe is quiet", async () => {
  const words = Array.from(
    { length: 5000 },
    (_, at) => `  ${at.toString(2).replace(/./g, (bit) => "ab"[bit])}: valid\n`,
  );
  const child = spawn(process.execPath, [FAE, "-f", "d.yml"], {
    cwd: folderWith({ "d.yml": `${EVEN}strings:\n${words.join("")}` }),
  });
  let stderr = "";
  child.stderr.on("data", (chunk) => (stderr += chunk));
  child.stdout.once("data", () => child.stdout.destroy());
  expect([(await once(child, "close"))[0], stderr]).toEqual([1, ""]);
});

test.each([
  [["-h"], 0, /Usage: fae/],
  [["-v"], 0, /^\d+\.\d+\.\d+\n$/],
  [[], 2, /Usage: fae/],
  [["-f"], 2, /argument missing/],
  [["chekc"], 2, /Did you mean check/],
  [["-f", "d.yml", "--jsn"], 2, /Did you mean --json/],
  [["--json", "--file", "d.yml", "--count", "x"], 2, /whole number/],
])("fae %j exits with %i", (args, status, output) => {
  const run = fae(args);
  expect(run.status).toBe(status);
  expect(run.stdout + run.stderr).toMatch(output);
});
