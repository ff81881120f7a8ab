import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { Monoid } from "../../src/index.js";
import { FAE, fae } from "../support/run.js";

test("each line is a table, and the filters hold for it", () => {
  const { stdout, stderr } = fae(["monoids", "6", "--where", "aperiodic", "--where", "not-J-trivial"]);
  const lines = stdout.trimEnd().split("\n");
  expect([new Set(lines).size, lines.length, stderr]).toEqual([872 - 411, 872 - 411, ""]);
  for (const line of lines)
    expect(Monoid.fromTable(line).properties()).toMatchObject({ aperiodic: true, jTrivial: false });
});

test("counts and statistics", () => {
  expect(fae(["monoids", "5", "--up-to", "isomorphism", "--count"]).stdout).toBe("228\n");
  expect(fae(["monoids", "5", "--where", "group,not-group", "--count"]).stdout).toBe("0\n");
  expect(fae(["monoids", "5", "--stats"]).stdout).toMatch(/^all +156\ncommutative +78\n/);
  expect(fae(["monoids", "5", "--stats", "--json"]).json()).toMatchObject({ count: 156, properties: { inverse: 27 } });
  expect(fae(["monoids", "1", "--json"]).json()).toEqual({ table: "0" });
});

test("a search that would take hours streams, and ends quietly when its reader leaves", async () => {
  const child = spawn(process.execPath, [FAE, "monoids", "9", "--force"]);
  let errors = "";
  child.stderr.on("data", (text) => {
    errors += text;
  });
  const [first] = await once(child.stdout, "data");
  child.stdout.destroy();
  expect(String(first)).toMatch(/^012345678 /);
  expect([(await once(child, "close"))[0], errors]).toEqual([0, ""]);
});

test.each([
  [["9"], /--force/],
  [["0"], /at least 1/],
  [["3", "--where", "comutative"], /Did you mean "commutative"/],
])("%j is refused", (args, message) => {
  expect(fae(["monoids", ...args])).toMatchObject({ status: 2, stdout: "", stderr: expect.stringMatching(message) });
});
