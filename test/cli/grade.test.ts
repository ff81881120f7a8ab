import { parse } from "csv-parse/sync";
import { expect, test } from "vitest";
import { problem } from "../support/grade.js";
import { EVEN, fae } from "../support/run.js";

const KEY = problem("regex: (b|ab*a)*");

test("the command that init suggests grades its class", () => {
  const { cwd, stdout } = fae(["init", "hw"]);
  const run = fae(stdout.match(/fae (grade .*)/)[1].split(" "), { cwd });
  expect(run.status).toBe(0);
  expect(run.stdout).toMatch(/sample-1 +10 ✓ +5 ✓ +10 ✓ +25\n/);
  expect(run.stdout).toMatch(/18 answers: 8 correct, 8 wrong, 1 unreadable, 1 missing/);
  expect(run.stdout).toMatch(/sample-4, q2: unreadable: .*q2\.yml:7:11/);
  expect(JSON.parse(run.read("hw/results/results.json")).students).toHaveLength(6);
});

test("init overwrites nothing", () => {
  const run = fae(["init"], { files: { "assignment.yml": "mine" } });
  expect([run.status, run.read("assignment.yml")]).toEqual([2, "mine"]);
});

test("cells of grades.csv stay text, and Excel is told that it is UTF-8", () => {
  const ids = ["=1+1", "@x", "Sample Zoë", 'a,"b";=2'];
  const files = Object.fromEntries(ids.map((id) => [`in/${id}/q1.yml`, EVEN]));
  const run = fae(["grade", "key.yml", "in", "--out", "out", "--json"], { files: { "key.yml": KEY, ...files } });
  const csv = run.read("out/grades.csv");
  expect(csv[0]).toBe("\uFEFF");
  expect(parse(csv, { bom: true, columns: true }).map(({ id, total }) => [id, total])).toEqual(
    ["'=1+1", "'@x", `a,"b";'=2`, "Sample Zoë"].map((id) => [id, "10"]),
  );
  expect(run.read("out/results.json")).toBe(run.stdout);
});

test.each([
  [["key.yml", "gone"], /gone: error: cannot read/],
  [["gone.yml", "in"], /gone\.yml: error: cannot read/],
  [["key.yml", "empty"], /no submissions/],
  [["key.yml", "in", "--out", "key.yml"], /cannot write/],
  [["key.yml", "in", "--column", "HW"], /--column needs --gradebook/],
  [["key.yml", "in", "--gradebook", "grades.csv", "--out", "."], /would overwrite the gradebook/],
])("grade %j exits with 2", (args, message) => {
  const run = fae(["grade", ...args], { files: { "key.yml": KEY, "in/s1/q1.yml": EVEN, "empty/.DS_Store": "" } });
  expect(run).toMatchObject({ status: 2, stderr: expect.stringMatching(message) });
});
