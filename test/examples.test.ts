import { execFileSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { fae, ROOT } from "./support/run.js";

const STATUS = { "even-a.yml": 0, "forms.yml": 0, "slip.yml": 1 };
const OUTPUT = {
  "languages.mjs": /^true\n2\n.*'overlap', onlyLeft: 'ab', onlyRight: 'aba'/,
  "check-and-grade.mjs": /^wrong ab aba\nsample-1 25\n/,
  "gem-style.mjs": /\(B,D\): a -> \(A,C\), b -> \(B,D\), accepting\n.*State diagram is correct/s,
};
const cwd = join(ROOT, "examples/diagrams");

test.each(readdirSync(cwd).filter((name) => name.endsWith(".yml")))("%s gets the verdict that it describes", (name) => {
  expect(fae(["-f", name], { cwd })).toMatchObject({ status: STATUS[name], stderr: "" });
});

test("the example predicate passes the right diagram", () => {
  expect(fae(["-f", "even-a.yml", "-p", "even.ts"], { cwd }).stdout).toMatch(
    /correct.*tested on [\d,]+ words \(seed 1\)/,
  );
});

test.each(readdirSync(join(ROOT, "examples/library")))("the script %s runs on the built library", (name) => {
  expect(execFileSync(process.execPath, [join(ROOT, "examples/library", name)], { encoding: "utf8" })).toMatch(
    OUTPUT[name],
  );
});
