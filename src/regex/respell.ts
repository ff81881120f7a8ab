// The signs that people type for want of ∪ and ε, and the brackets that they take from sets and from algebra.
import { type Alphabet, isCharacter } from "../core/alphabet.js";

/** What is typed for ε, besides the signs that always mean it. */
export const EPSILON_STAND_INS: readonly string[] = ["e", "∈", "Ɛ", "ɛ", "є"];

const STAND_INS: ReadonlyMap<string, string> = new Map(
  Object.entries({
    "∪": ["U", "u", "∨", "⋃", ",", "/", "or", "\\cup", "\\mid"],
    ε: [...EPSILON_STAND_INS, "eps", "epsilon", "lambda", "Epsilon", "Lambda", "\\epsilon", "\\varepsilon", "\\lambda"],
    "∅": ["φ", "ϕ", "Φ", "ø", "phi", "\\phi", "\\emptyset", "\\varnothing"],
    Σ: ["Sigma", "sigma", "\\Sigma"],
    "·": ["•", "\\cdot"],
    "*": ["⋆", "\\*", "^{*}"],
    "(": ["[", "{"],
    ")": ["]", "}"],
  }).flatMap(([sign, typed]) => typed.map((each): [string, string] => [each, sign])),
);

const WORDS = [...STAND_INS.keys()]
  .filter((typed) => typed.length > 1)
  .sort((a, b) => b.length - a.length)
  .map((word) => word.replace(/[\\^{*}]/g, "\\$&"))
  .join("|");
const NAMING = /^\s*[a-z]\w{0,4}(?:\(\w\))?\s*=/i;
const FENCED = /^([/`$])(.+)\1$/s;
const COUNT = /^\{[\d, ]+\}$/;

/**
 * A pattern in fae's own signs, with every part at its old offset. Nothing that the letters spell is changed.
 * `boldly` also changes what already has a meaning: `.` joins or ends, and `{0,1}` is a set wherever it stands.
 */
export function respelled(pattern: string, alphabet: Alphabet, boldly = false): string {
  // Spaces fill the gaps, and signs cannot be told from parts of a longer letter.
  if (alphabet.includes(" ") || !alphabet.every(isCharacter)) return pattern;
  const letters = new Set(alphabet);
  const isSpelt = (text: string): boolean => [...text].every((each) => letters.has(each));
  const tokens = tokensOf(unwrapped(inPlainType(pattern, letters), letters), letters);
  if (boldly && tokens.at(-1) === "." && !letters.has(".")) tokens.pop();

  const couldBeSet = (token: string, at: number): boolean =>
    COUNT.test(token) && tokens[at - 1] !== "^" && isSpelt(token.replace(/[{}, ]/g, ""));
  const cannotBeCount = (at: number): boolean =>
    /^[([{|+∪U]?$/.test(tokens[at - 1]?.trim() ?? "") || /^[*^⁺]/.test(tokens[at + 1] ?? "");
  const hasSets = boldly || tokens.some((token, at) => couldBeSet(token, at) && cannotBeCount(at));

  const signFor = (token: string): string => {
    const sign = boldly && token === "." ? "·" : STAND_INS.get(token);
    return sign === undefined || isSpelt(token) || letters.has(sign) ? token : sign.padEnd(token.length);
  };
  return tokens
    .map((token, at) => (hasSets && couldBeSet(token, at) ? [...token].map(signFor).join("") : signFor(token)))
    .join("");
}

/** A respelled pattern, as it is shown. */
export function withoutGaps(pattern: string): string {
  return pattern.replace(/\s+/g, "");
}

/** Without full-width signs, and the italic letters of an equation editor. */
function inPlainType(pattern: string, letters: ReadonlySet<string>): string {
  return pattern.replace(/[！-～\u{1D400}-\u{1D7FF}]/gu, (styled) =>
    letters.has(styled) ? styled : styled.normalize("NFKC").padEnd(styled.length),
  );
}

/** Blanks out `L =`, and the slashes, backticks or dollars round a whole pattern. */
function unwrapped(pattern: string, letters: ReadonlySet<string>): string {
  const unnamed = letters.has("=") ? pattern : pattern.replace(NAMING, (name) => " ".repeat(name.length));
  return unnamed.replace(FENCED, (whole, fence, inside) => (letters.has(fence) ? whole : ` ${inside} `));
}

/** An escape, a count and a class are one token each. Square brackets round an operator are no class. */
function tokensOf(pattern: string, letters: ReadonlySet<string>): string[] {
  const operators = [..."()*+|∪U"].filter((sign) => !letters.has(sign)).join("");
  const inClass = String.raw`\[:\w{1,9}:\]|[^\][${operators}]`;
  return pattern.match(new RegExp(String.raw`${WORDS}|\\.|\{[\d, -]+\}|\[(?:${inClass})+\]|.`, "gsu")) ?? [];
}
