import { expect, test } from "vitest";
import { fae } from "../support/run.js";

test("every command's help has an example, and a mistyped flag gets a suggestion", () => {
  const { stdout, cwd } = fae(["--help"]);
  const commands = Array.from(
    stdout
      .split("Commands:")[1]
      .split("\n\n")[0]
      .matchAll(/^ {2}(?!help)(\w+)/gm),
    (match) => match[1],
  );
  expect(commands).toContain("grade");
  for (const command of commands) {
    expect(fae([command, "--help"], { cwd }).stdout, command).toMatch(/Examples?:\n {2}.*fae /);
    expect(fae([command, "--hepl"], { cwd }), command).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("--help"),
    });
  }
  expect(fae(["grade", "a", "b", "--gradbook", "c"], { cwd }).stderr).toMatch(/Did you mean --gradebook/);
});

test.each([
  [["my diagram.yml"], "Did you mean fae -f 'my diagram.yml'?"],
  [["grade", "in", "key.yml"], "give the assignment file first"],
  [["grade", "class.zip", "key.yml"], "give the assignment file first"],
])("%j says what to type instead", (args, advice) => {
  expect(fae(args, { files: { "in/s1/q1.yml": "" } })).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(advice),
  });
});
