import { expect, test } from "vitest";
import { fae } from "../support/run.js";
import { generate } from "./readers.js";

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

test("a description that an old Windows editor saved keeps its µ", () => {
  const saved = { "a.mgen": Buffer.from("x : @\u00b5m", "latin1") };
  expect(fae(["mgen", "a.mgen", "--lang", "python"], { files: saved }).stdout).toContain("x = 1e-6 * ");
});

// The bundle escapes whatever is not ASCII, so only the built command shows that these still match.
test.each([
  ["@\u00b5m", "1e-6"],
  ["@\u03bcm²", "1e-12"],
  ["@m°C", "1e-3"],
  ["@m℃", "1e-3"],
  ["@kΩ", "1e3"],
  ["@W·cm⁻²", "1e4"],
  ["@W⋅cm^−2", "1e4"],
  ["@cm⁺³—or so", "1e-6"],
  ["“@mm”", "1e-3"],
  ["‘@mm’", "1e-3"],
  ["@mm\n  – first", "1e-3"],
  ["@mm\n  • first", "1e-3"],
])("the built command scales %j by %s, and prints what the source does", (tag, factor) => {
  const input = `größe : ${tag}\n`;
  const { stdout } = fae(["mgen", "test.mgen", "--lang", "python"], { files: { "test.mgen": input } });
  expect(stdout).toMatch(new RegExp(`größe = \\[?${factor} \\* `));
  expect(stdout).toBe(generate(input).code);
});

test("the built command writes the same Matlab as the source", () => {
  const input = "flux : “heat” in @µW m⁻² °C⁻¹\n";
  expect(fae(["mgen", "test.mgen"], { files: { "test.mgen": input } }).stdout).toBe(generate(input, "matlab").code);
});

test.each([
  [["bad.mgen"], /^bad\.mgen:2:10: error: .*"feet".*\n.*x : in @feet\n +\| {10}\^/],
  [["scan.mgen"], /PDF.*\n.*Save the description as UTF-8/],
  [["absent.mgen"], /absent\.mgen: error: cannot read/],
  [["bad.mgen", "--lang", "c"], /matlab, python/],
])("mgen %j prints no code, and exits with 2", (args, message) => {
  const faulty = { "bad.mgen": "g :\n  x : in @feet\n", "scan.mgen": "%PDF-1.7\n" };
  expect(fae(["mgen", ...args], { files: faulty })).toMatchObject({
    status: 2,
    stdout: "",
    stderr: expect.stringMatching(message),
  });
});
