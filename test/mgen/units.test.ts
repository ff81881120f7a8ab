import { expect, test } from "vitest";
import { Diagnostics, Source } from "../../src/core/diagnostics.js";
import { readUnit } from "../../src/mgen/units.js";

function read(text) {
  const diagnostics = new Diagnostics(new Source(undefined, text));
  const unit = readUnit(text, 0, diagnostics);
  const said = diagnostics.all.map(({ severity, code }) => `${severity} ${code}`);
  return unit && { ...unit.type, text: text.slice(0, unit.length), said };
}

test("every SI unit takes every prefix", () => {
  const units = "m g s A K mol cd rad sr Hz N Pa J W C V F Ω S Wb T H lm lx Bq Gy Sv kat".split(" ");
  const byThousands = [..."qryzafpnum", "", ..."kMGTPEZYRQ"].map((prefix, index) => [prefix, 3 * index - 30]);
  for (const [prefix, power] of [...byThousands, ["c", -2], ["d", -1], ["da", 1], ["h", 2], ["µ", -6], ["μ", -6]]) {
    for (const unit of units) {
      expect(read(prefix + unit), prefix + unit).toMatchObject({ power: unit === "g" ? power - 3 : power, said: [] });
    }
  }
});

test.each([
  ["cm^2", -4, "m^2"],
  ["J kg^-1 K^-1", 0, "J kg^-1 K^-1"],
  ["g*cm^(-3)", 3, "kg m^-3"],
  ["kN * mm", 0, "N m"],
  ["mm^{+2}", -6, "m^2"],
  ["mW·cm⁻²", 1, "W m^-2"],
  ["km/ms/s", 6, "m s^-1 s^-1"],
  ["m as^-1", 18, "m s^-1"],
  ["m*as", -18, "m s"],
  ["kohm", 3, "Ω"],
  ["kW °C^-1", 3, "W °C^-1"],
])("%s is 1e%d %s", (text, power, unit) => {
  expect(read(text)).toMatchObject({ power, unit, text, said: [] });
});

test.each([
  " measured",
  " (s)",
  ").",
  ", s",
  ". A note",
  " m-long",
  " mass",
  " A's",
  ": x",
  " @km",
  " min",
  " at 20 K",
])("a unit ends before %j", (rest) => expect(read(`mm${rest}`)).toMatchObject({ power: -3, text: "mm", said: [] }));

test.each([
  ["mm as measured", -3, "unit-or-word"],
  ["ms am", -3, "unit-or-word"],
  ["km h^-1", 3, "unit-or-word"],
  ["km / h", 3, "unit-or-word"],
  ["g cm-3", -3, "unit-or-word"],
  ["Km", 3, "capital-kilo"],
  ["J Kg^-1", 0, "capital-kilo"],
  ["°C", 0, "celsius"],
])("%s is read as 1e%d, with a warning", (text, power, code) => {
  expect(read(text)).toMatchObject({ power, said: [`warning ${code}`] });
});

test.each([
  ["km/h", "unknown-unit"],
  ["mm*", "unknown-unit"],
  ["W/(m K)", "unknown-unit"],
  ["J/kg K", "bad-unit"],
  ["km^200", "bad-unit"],
])("%s is an error", (text, code) => expect(read(text).said).toEqual([`error ${code}`]));

test.each(["furlong", "MM", "mkg", "mm^", "mm^2.5", "mm^(1/2)", "mm2", "mm-1", "constructor"])(
  "%s is no unit",
  (text) => {
    expect(read(text)).toBeUndefined();
  },
);
