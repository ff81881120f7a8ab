import { expect, test } from "vitest";
import { attempt } from "../../src/core/errors.js";
import { limitsFrom } from "../../src/core/limits.js";
import { generate } from "./readers.js";

function said(description, language) {
  const diagnostics = attempt(
    () => generate(description, language).warnings,
    (error) => error.diagnostics,
  );
  return diagnostics.map(({ severity, line, column, code }) => `${severity} ${line}:${column} ${code}`);
}

test.each([
  ["", "1:1 empty"],
  ["x : in @furlong", "1:8 unknown-tag"],
  ["x : @3 values of @mm", "1:5 unknown-tag"],
  ["x : @n of @mm\nn : @int", "1:5 unknown-tag"],
  ["g :\n n : @int\nx : @n of @mm", "3:5 unknown-tag"],
  ["n : @int\nx : @n-1 of @mm", "2:5 unknown-tag"],
  ["n : @mm\nx : @n of @mm", "2:5 bad-count"],
  ["n : @int\n - a\nx : @n of @mm", "3:5 bad-count"],
  ["g :\n x : @g.x of @mm", "2:6 unknown-tag"],
  ["n : @int\nh :\n n :\n  a : @m\n x : @n of @mm", "5:6 bad-count"],
  ["g :\n  x : a length", "2:3 missing-tag"],
  ["n : @int\nx : @n values", "2:1 missing-tag"],
  ["x :\n - a @mm\n - b", "3:2 missing-tag"],
  ["x : @mm or @km", "1:12 extra-tag"],
  ["n : @int\nk : @int\nx : @n by @k in @mm", "3:11 extra-tag"],
  ["n : @int\nx : @number of hits at @n points, in @mm", "2:38 extra-tag"],
  ["n : @int\nx : @n of @mm\n - a", "2:5 extra-tag"],
  ["x : @mm\ny : @s\nx : @mm", "3:1 repeated-name"],
  ["g :\n    a : @m\n  b : @m", "3:3 indentation"],
  ["g :\n\ta : @m\n  b : @m", "3:3 indentation"],
  ["  a : @m\nb : @m", "2:1 indentation"],
  ["a : @m\n  b : @m", "2:3 indentation"],
  ["a : @m\n- b", "2:1 indentation"],
  ["a : @m\n - b\n c : @m", "3:2 indentation"],
  ["a : @m\n - b\n   - c", "3:4 indentation"],
  ["g :\n  x in @mm", "2:3 bad-line"],
  ["x in @mm", "1:1 bad-line"],
  ["g\n  x : @mm", "1:1 bad-line"],
  ["pulse length : @ms", "1:1 bad-name"],
  ["2nd : @ms", "1:1 bad-name"],
])("%j has the one error %s", (description, error) => {
  expect(said(description)).toEqual([`error ${error}`]);
});

test("all errors are reported at once, but a faulty count only where it is declared", () => {
  expect(said("n : @itn\nx : @n of @mm\ny : @feet")).toEqual(["error 1:5 unknown-tag", "error 3:5 unknown-tag"]);
});

test.each([
  ["N : @int\nx : @N of @mm", "2:5 field-or-unit"],
  ["n : @int\nx : @n + 1 edges in @mm", "2:5 count-formula"],
  ["number : @int\nx : @number values in @mm", "2:5 field-or-type"],
  ["x : in @Km", "1:9 capital-kilo"],
  ["x : in @mm as measured", "1:12 unit-or-word"],
  ["Inputs of the model\n\nx : @mm", "1:1 remark"],
  ["lambda : @nm", "1:1 reserved-name"],
])("%j has the one warning %s", (description, warning) => {
  expect(said(description)).toEqual([`warning ${warning}`]);
});

test.each([
  "# note: a remark\nx : @mm\n  # another",
  "  x : @mm\n \n  y : @mm",
  "g :\n\u00a0\u00a0x : @mm\n  y : @mm",
  "x : in @mm @ 20 K (ask lab@example.org)",
  "x : the @number of runs, an @int",
  "N : @int\nf : in @N^1",
  "n : @int\nx : an @n-element row: @mm (first), @km and then @s",
])("%j is read without a word", (description) => {
  expect(said(description)).toEqual([]);
});

test.each([
  ["matlab", "_x"],
  ["matlab", "größe"],
  ["matlab", "x".repeat(64)],
  ["python", "__x"],
  ["python", "\u00b5"],
])("%s refuses the name %s", (language, name) => {
  expect(said(`g :\n  ${name} : @m`, language)).toEqual(["error 2:3 bad-name"]);
});

test("limits bound the nesting and the length of the code", () => {
  const nested = "a_long_name :\n b :\n  c : @m\n  d : @m\n  e : @m";
  expect(() => generate(nested, "python", limitsFrom({ maxNesting: 1 }))).toThrow(/3:3: .* 1 levels of nesting/);
  expect(() => generate(nested, "python", limitsFrom({ maxInputBytes: nested.length }))).toThrow(/full names/);
});
