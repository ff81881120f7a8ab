// Random descriptions, each written together with a data file and the values that it must give.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { randomBelow, seededRandom } from "../../src/core/random.js";
import { READERS, rounded } from "./readers.js";

const UNITS = {
  m: 1,
  mm: 0.001,
  km: 1000,
  dm: 0.1,
  g: 0.001,
  kg: 1,
  µs: 0.000001,
  "cm^2": 0.0001,
  "g cm^(-3)": 1000,
  "kW*m^-2": 1000,
  "J kg^-1 K^-1": 1,
  "km/ms": 1000000,
};
const NAMES = ["a", "b", "n", "size", "data", "i"];

function randomCase(seed) {
  const random = seededRandom(seed);
  const below = (bound) => randomBelow(random, bound);
  const pick = (choices) => choices[below(choices.length)];
  const tags = (count) => Array.from({ length: count }, () => pick(["int", "mm", pick(Object.keys(UNITS))]));
  const prose = (tag) => pick([`@${tag}`, `given in @${tag} here`, `a value (@${tag}).`]);
  const [lines, data, fields, integers] = [[], [], {}, []];
  const value = (tag) => {
    data.push(tag === "int" ? below(6) : (below(20000) - 10000) / 100);
    return rounded(data.at(-1) * (UNITS[tag] ?? 1));
  };

  function writeGroup(path, indentation) {
    const first = below(NAMES.length);
    for (let left = 1 + below(5); left > 0; left--) {
      const name = NAMES[(first + left) % NAMES.length];
      const key = [...path, name].join(".");
      const kind = pick(["scalar", "scalar", "listed", "counted", "counted", "group"]);
      if (kind === "group" && path.length < 4) {
        lines.push(`${indentation}${name} :${pick(["", " some prose"])}`);
        writeGroup([...path, name], indentation + pick([" ", "    ", "\t"]));
      } else if (kind === "listed") {
        const [shared, ...own] = tags(2 + below(5));
        const items = own.map((tag) => pick([tag, undefined]));
        lines.push(`${indentation}${name} : ${prose(shared)}`);
        lines.push(...items.map((tag) => `${indentation}  - ${tag ? prose(tag) : "plain"}`));
        fields[key] = items.map((tag) => value(tag ?? shared));
      } else if (kind === "counted" && integers.length > 0) {
        const count = pick(integers);
        const isSibling = count.slice(0, -1).join(".") === path.join(".");
        const types = tags(1 + below(4));
        lines.push(
          `${indentation}${name} : @${isSibling ? count.at(-1) : ["top", ...count].join(".")} of @${types.join(", @")}`,
        );
        fields[key] = Array.from({ length: fields[count.join(".")][0] }, (_, i) => value(types[i] ?? types.at(-1)));
      } else {
        const [tag] = tags(1);
        lines.push(`${indentation}${name}${pick([" : ", ":", "  :  "])}${prose(tag)}`);
        fields[key] = [value(tag)];
        if (tag === "int") integers.push([...path, name]);
      }
    }
  }

  writeGroup([], "  ");
  return { description: ["top :", ...lines].join("\n"), data, fields };
}

describe.for(READERS)("$language readers of random descriptions", ({ installed, read }) => {
  const cases = fc.sample(fc.nat()).map(randomCase);

  test.skipIf(!installed)("return the right values", () => {
    const outcomes = read(cases.map(({ description, data }) => [description, data.join("\n")]));
    for (const [index, { description, fields }] of cases.entries())
      expect(outcomes[index], description).toEqual(fields);
  });

  test.skipIf(!installed)("name the field that a spoilt value belongs to", () => {
    const spoilt = cases.slice(0, 50).map(({ description, data, fields }, index) => {
      const at = index % data.length;
      const owner = Object.entries(fields).flatMap(([path, values]) => values.map(() => path))[at];
      const pattern = new RegExp(`line ${at + 1}: top\\.${owner}(.\\d+.)? \\(value ${at + 1}\\) is not a number`);
      return [description, data.with(at, "x").join("\n"), expect.stringMatching(pattern)];
    });
    expect(read(spoilt)).toEqual(spoilt.map(([, , message]) => message));
  });
});
