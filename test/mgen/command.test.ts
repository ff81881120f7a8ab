import { expect, test } from "vitest";
import { fae } from "../support/run.js";

const files = { "a.mgen": "\ufeffx : in @Km\r\n" };

test("Matlab is the default, and warnings stay out of the code", () => {
  const { status, stdout, stderr } = fae(["mgen", "a.mgen"], { files });
  expect(status).toBe(0);
  expect(stdout).toMatch(/^function inputs = getinputsfromfile\(fname\)\n/);
  expect(stderr).toMatch(/^a\.mgen:1:9: warning: "Km" is read as "km"/);
});

test("--lang python reads standard input too", () => {
  const { stdout } = fae(["mgen", "-", "--lang", "python"], { input: "x : @mm" });
  expect(stdout).toContain('x = 1e-3 * data.real("x")');
});

test.each([
  [["bad.mgen"], /^bad\.mgen:2:10: error: .*"feet".*\n.*x : in @feet\n +\| {10}\^/],
  [["latin.mgen"], /not in UTF-8\n.*Save the description as UTF-8/],
  [["absent.mgen"], /absent\.mgen: error: cannot read/],
  [["bad.mgen", "--lang", "c"], /matlab, python/],
])("mgen %j prints no code, and exits with 2", (args, message) => {
  const faulty = { "bad.mgen": "g :\n  x : in @feet\n", "latin.mgen": Buffer.from("x : @µm", "latin1") };
  expect(fae(["mgen", ...args], { files: faulty })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
