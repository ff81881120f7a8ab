// Slow, obvious versions of what the library does. They share no code with it.
import fc from "fast-check";

/** In shortlex order. */
export function wordsUpTo(alphabet, length) {
  const words = [""];
  for (let layer = [""], size = 0; size < length; size++) {
    layer = layer.flatMap((word) => alphabet.map((letter) => word + letter));
    for (const word of layer) words.push(word);
  }
  return words;
}

export function tableAccepts({ alphabet, next, accepting }, word, from = 0) {
  let state = from;
  for (const letter of word) {
    if (!alphabet.includes(letter)) return false;
    state = next[state * alphabet.length + alphabet.indexOf(letter)];
  }
  return Boolean(accepting[state]);
}

export function tables(alphabet = ["a", "b"], maxStates = 5) {
  return fc.integer({ min: 1, max: maxStates }).chain((size) => {
    const cells = size * alphabet.length;
    return fc.record({
      alphabet: fc.constant(alphabet),
      next: fc.array(fc.nat(size - 1), { minLength: cells, maxLength: cells }),
      accepting: fc.array(fc.boolean(), { minLength: size, maxLength: size }),
    });
  });
}

/** A table as a diagram file's entry, with the states s0, s1, … A target of -1 is a missing arrow. */
export function tableYaml({ alphabet, next, accepting }) {
  const lines = accepting.map((accepts, state) => {
    const targets = alphabet.map((_, column) => next[state * alphabet.length + column]);
    const arrows = alphabet.flatMap((letter, column) =>
      targets[column] < 0 ? [] : [`${letter} -> s${targets[column]}`],
    );
    return `  s${state}: ${[...arrows, ...(accepts ? ["accepting"] : [])].join(", ")}\n`;
  });
  return `language: ${alphabet.join(", ")}\nstates:\n${lines.join("")}`;
}

/** One expression over a, b and c, in POSIX's, a textbook's and JavaScript's syntax. */
export const patterns = fc.letrec((tie) => {
  const leaf = (posix, textbook = posix, native = posix) => fc.constant({ posix, textbook, native });
  const repeats = [
    ["*", "*"],
    ["+", "^+"],
    ["?", "{0,1}"],
    ["{0}", "^0"],
    ["{2}", "^2"],
    ["{1,3}", "{1,3}"],
    ["{2,}", "{2,}"],
    ["{0,2}", "{0,2}"],
  ];
  const pair = fc.tuple(tie("any"), tie("any"));
  return {
    any: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(
        leaf("a"),
        leaf("b"),
        leaf("c"),
        leaf("[ab]"),
        leaf("[^a]"),
        leaf("[b-c]"),
        leaf(".", "Σ"),
        leaf("()", "!", "(?:)"),
        leaf("∅", "∅", "[]"),
      ),
      pair.map(([a, b]) => ({
        posix: a.posix + b.posix,
        textbook: a.textbook + b.textbook,
        native: a.native + b.native,
      })),
      pair.map(([a, b]) => ({
        posix: `(${a.posix}|${b.posix})`,
        textbook: `(${a.textbook}+${b.textbook})`,
        native: `(?:${a.native}|${b.native})`,
      })),
      fc.tuple(tie("any"), fc.constantFrom(...repeats)).map(([a, [posix, textbook]]) => ({
        posix: `(${a.posix})${posix}`,
        textbook: `(${a.textbook})${textbook}`,
        native: `(?:${a.native})${posix}`,
      })),
    ),
  };
}).any;
