import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { ROOT } from "../support/run.js";
import { generate, READERS } from "./readers.js";

const example = (name) => readFileSync(join(ROOT, "examples/mgen", name), "utf8");
const RUN = example("run.mgen");
const PAIR = "n : @int\nxs : @n values in @mm";

const RULES = {
  "the example": [
    RUN,
    example("run.txt"),
    {
      probes: [2],
      pulse: [0.0015],
      losses: [10, 12],
      sizes: [0.0125, 0.004],
      "results.depths": [0.0005, 0.002],
      "results.mixed": [0.008, 3000],
    },
  ],
  integers: ["a : @INT\nb : a @Number.\nc : [@int]", "-3 4.0 1e2", { a: [-3], b: [4], c: [100] }],
  "spellings of a real": ["x : @m\n -\n -\n -\n -", "+.5 5. -1.5E-3 007", { x: [0.5, 5, -0.0015, 7] }],
  "an item's tag wins": ["x : @mm\n - a\n - b @km\n - c @int\n - d", "1 2 3 4", { x: [0.001, 2000, 3, 0.004] }],
  "a list of one": ["x :\n - only @g", "5", { x: [0.005] }],
  "an empty array": ["n : @int\nx : @n of @mm, @km, @s\ny : @n of @g\nz : @s", "0 7", { n: [0], x: [], y: [], z: [7] }],
  "fewer elements than tags": ["n : @int\nx : @n of @mm, @mm, @km\nz : @s", "1 2 7", { n: [1], x: [0.002], z: [7] }],
  "the last tag repeats": ["n : @int\nx : @n of @int, @km", "3 1 2 3", { n: [3], x: [1, 2000, 3000] }],
  "the innermost count": [
    "n : @int\ng :\n x : @n of @m\n n : @int\n y : @n of @m",
    "1 5 2 6 7",
    { n: [1], "g.x": [5], "g.n": [2], "g.y": [6, 7] },
  ],
  "a sibling's count": ["r :\n a :\n  n : @int\n b :\n  x : @a.n of @m", "1 9", { "a.n": [1], "b.x": [9] }],
  "a field wins over a unit": ["N : @int\nf : @N forces in @N", "2 3 4", { N: [2], f: [3, 4] }],
  "a real field does not": ["m : @g\nx : @m", "1 2", { m: [0.001], x: [2] }],
  "a field called number": [
    "number : @int\nk : the @number of\nx : @number in @m",
    "1 2 3",
    { number: [1], k: [2], x: [3] },
  ],
  "groups of one name": [
    "a :\n g :\n  x : @int\nb :\n g :\n  x : @int\ng :\n x : @int\na_g :\n x : @int",
    "1 2 3 4",
    { "a.g.x": [1], "b.g.x": [2], "g.x": [3], "a_g.x": [4] },
  ],
  "reserved names": [
    "for :\n if : @int\n if_ : @int\n while : @if of @m",
    "1 2 3",
    { if__: [1], if_: [2], while_: [3] },
  ],
  "CRLF and a BOM": [PAIR, "\ufeff2\r\n1\r\n2\r\n", { n: [2], xs: [0.001, 0.002] }],
  "any whitespace": [PAIR, "\n 2\t1\r\f\v2\u00a0\n\n", { n: [2], xs: [0.001, 0.002] }],
  "UTF-16": [PAIR, Buffer.from("\ufeff1\r\n4", "utf16le"), { n: [1], xs: [0.004] }],
  "UTF-16, big-endian": [PAIR, Buffer.from("\ufeff1\r\n4", "utf16le").swap16(), { n: [1], xs: [0.004] }],
};

const FAULTS = [
  ["", "data.txt: too few values: n (value 1) is missing"],
  ["2\n1\n", "data.txt: too few values: xs<1> (value 3) is missing"],
  ["1e300 1", "data.txt: too few values: xs<1> (value 3) is missing"],
  ["1\n1\n\n9\n", "data.txt, line 4: too many values: '9' (value 3) follows the last field, xs"],
  ["1.5\n1", "data.txt, line 1: n (value 1) is not an integer: '1.5'"],
  ["-1", "data.txt, line 1: n (value 1) is a negative count: '-1'"],
  ["two", "data.txt, line 1: n (value 1) is not a number: 'two'"],
  ...["abc", "1,5", "1_0", "nan", "Inf", "1e999", "0x10", "i", "--1", "1.2.3", "3mm", ".", "%d"].map((word) => [
    `2\r\n1\r\n${word}\r\n`,
    `data.txt, line 3: xs<1> (value 3) is not a number: '${word}'`,
  ]),
];

describe.for(READERS)("a $language reader", ({ language, installed, read }) => {
  test.skipIf(!installed)("follows each rule of the description", () => {
    const outcomes = read(Object.values(RULES));
    for (const [index, [rule, [, , fields]]] of Object.entries(RULES).entries()) {
      expect(outcomes[index], rule).toEqual(fields);
    }
  });

  test.skipIf(!installed)("names the field and the position of a fault in the data", () => {
    const second = language === "python" ? "[1]" : "(2)";
    expect(read(FAULTS.map(([data]) => [PAIR, data]))).toEqual(FAULTS.map(([, text]) => text.replace("<1>", second)));
  });

  test.skipIf(!installed)("refuses a fraction among integers, and text that is not ASCII", () => {
    const cases = [
      ["x : @int\n - a\n - b", "1 2.5"],
      ["x : @m", "١"],
      ["x : @m", Buffer.from([0x31, 0xb5])],
    ];
    expect(read(cases)).toEqual([
      expect.stringMatching(/x.\d. \(value 2\) is not an integer/),
      expect.stringContaining("x (value 1) is not a number"),
      expect.stringContaining("x (value 1) is not a number"),
    ]);
  });

  test.skipIf(!installed)("keeps prose inside its comments", () => {
    const proses = [
      '"""; 1/0; """',
      '"',
      'a "b" "" """"\x01',
      "\\",
      "\\N{",
      "'); x(",
      "{",
      "%{",
      "#}",
      "...",
      "a\u2028x(",
      "a\fx(\x1a\x85x(",
    ];
    const cases = proses.map((prose) => [`g : ${prose}\n x : ${prose} @m ${prose}\n y : @m\n  - ${prose}`, "1 2"]);
    expect(read(cases)).toEqual(proses.map(() => ({ x: [1], y: [2] })));
  });

  test.skipIf(!installed)("works when fields have the names that its own code uses", () => {
    const code = generate(RUN, language).code;
    const names = [...new Set([...code.match(/\b[A-Za-z]\w*/g), "mro", "none", "path", "valueError"])];
    const tail = "count_ : @int\ntail_ : @count_ of @mA, @mA, @kA";
    const scalars = `${names.map((name) => `${name} : @int`).join("\n")}\n${tail}`;
    const groups = `${names.map((name) => `${name} :\n ${name} : @int`).join("\n")}\n${tail}`;
    const values = names.map((_, index) => index);
    const data = `${values.join(" ")} 1 5`;
    const [flat, nested, short] = read([
      [scalars, data],
      [groups, data],
      [groups, "x"],
    ]);
    for (const fields of [flat, nested]) expect(Object.values(fields).flat()).toEqual([...values, 1, 0.005]);
    expect(short).toContain("is not a number");
  });

  test.skipIf(!installed)("reads groups nested 200 deep", () => {
    const headers = Array.from({ length: 200 }, (_, depth) => `${" ".repeat(depth)}g :\n`).join("");
    expect(read([[`${headers}${" ".repeat(200)}x : @km`, "2"]])).toEqual([{ [`${"g.".repeat(199)}x`]: [2000] }]);
  });

  test("has no factor of 1, and reads neighbours that convert alike at once", () => {
    const { code } = generate(`x : @W\n${" - a\n".repeat(20)} - b @kg\n${" - c @mm\n".repeat(20)} - d @g`, language);
    const reads = code.split("\n").filter((line) => /["']x[["']/.test(line) && !line.includes("expect"));
    expect(reads.map((line) => /\S+ \* /.exec(line.replace("*(", ""))?.[0])).toEqual([undefined, "1e-3 * "]);
  });

  test("is commented from the prose", () => {
    const { code } = generate(RUN, language);
    for (const prose of ["settings of one measurement", "length of the pulse in ms (nominal)", "- beam (in mm)"]) {
      expect(code).toContain(prose);
    }
  });
});

test.skipIf(!READERS[0].installed)("Python takes names in any alphabet", () => {
  expect(READERS[0].read([["größe :\n λ : @nm\n _x : @int", "5 1"]])).toEqual([{ λ: [5e-9], _x: [1] }]);
});
