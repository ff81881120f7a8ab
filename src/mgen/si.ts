// The symbols of the International System of Units.

/** Each prefix's power of ten. Micro has three spellings: u, the micro sign and the Greek letter. */
// biome-ignore format: a table
const PREFIXES: Readonly<Record<string, number>> = {
  "": 0,
  da: 1, h: 2, k: 3, M: 6, G: 9, T: 12, P: 15, E: 18, Z: 21, Y: 24, R: 27, Q: 30,
  d: -1, c: -2, m: -3, n: -9, p: -12, f: -15, a: -18, z: -21, y: -24, r: -27, q: -30,
  u: -6, "\u00b5": -6, "\u03bc": -6,
};

export const CELSIUS = "°C";

const COHERENT = `m s A K mol cd rad sr Hz N Pa J W C V F Ω S Wb T H ${CELSIUS} lm lx Bq Gy Sv kat`.split(" ");

/** A symbol stands for 10^`power` of the unit `coherent`. */
export interface UnitSymbol {
  readonly coherent: string;
  readonly power: number;
}

const UNPREFIXED: Readonly<Record<string, UnitSymbol>> = {
  ...Object.fromEntries(COHERENT.map((coherent) => [coherent, { coherent, power: 0 }])),
  g: { coherent: "kg", power: -3 },
  ohm: { coherent: "Ω", power: 0 },
  Ohm: { coherent: "Ω", power: 0 },
  degC: { coherent: CELSIUS, power: 0 },
  "℃": { coherent: CELSIUS, power: 0 },
};

/** Every unit with every prefix. No two of them are spelt alike. */
export const SYMBOLS: ReadonlyMap<string, UnitSymbol> = new Map(
  Object.entries(PREFIXES).flatMap(([prefix, shift]) =>
    Object.entries(UNPREFIXED).map(([symbol, { coherent, power }]) => [
      prefix + symbol,
      { coherent, power: power + shift },
    ]),
  ),
);
