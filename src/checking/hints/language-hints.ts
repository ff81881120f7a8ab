// Hints about how a wrong language stands to the key's, however it was drawn.
import { determinize } from "../../automata/determinize.js";
import type { Dfa } from "../../automata/dfa.js";
import { equivalent } from "../../automata/equivalent.js";
import { isFiniteLanguage } from "../../automata/finite.js";
import { reverse } from "../../automata/reverse.js";
import { acceptedWords } from "../../automata/words.js";
import type { Budget } from "../../core/budget.js";
import { attempt } from "../../core/errors.js";
import { counted, listed } from "../../core/phrases.js";
import { type Word, wordText } from "../../core/word.js";
import { type Claim, quotedWord } from "./claim.js";

const MESSAGES = {
  complement: "It accepts exactly the words that it should reject, and rejects the rest.",
  reverse: "It accepts exactly the right words written backwards.",
  "too-much": "It accepts too much: all that it should, and more.",
  "too-little": "It accepts too little: nothing that it should not, but not all that it should.",
};

/** `misjudged` accepts the words that only one of the two does. `direction` is null if it errs both ways. */
export function languageHints(
  answer: Dfa,
  key: Dfa,
  misjudged: Dfa,
  direction: "too-much" | "too-little" | null,
  budget: Budget,
): Claim[] {
  const plain = (kind: keyof typeof MESSAGES): Claim => ({ hint: { kind, message: MESSAGES[kind] }, words: [] });
  if (!misjudged.accepting.includes(0)) return [plain("complement")];
  const claims: Claim[] = [];
  const reversal = reversalOf(key, budget);
  if (reversal && equivalent(answer, reversal)) claims.push(plain("reverse"));
  if (direction) claims.push(plain(direction));
  if (isFiniteLanguage(misjudged)) claims.push(finitelyManyHint(misjudged, budget));
  return claims;
}

const reversals = new WeakMap<Dfa, Dfa | null>();

/** Worked out once for each key, on a budget of its own. Null where it is too large. */
function reversalOf(key: Dfa, budget: Budget): Dfa | null {
  if (!reversals.has(key)) {
    const own = budget.forAnswer();
    const reversed = (): Dfa | null => determinize(reverse(key, own), own);
    reversals.set(
      key,
      attempt(reversed, () => null),
    );
  }
  return reversals.get(key) ?? null;
}

const MOST_WORDS_LISTED = 5;

function finitelyManyHint(misjudged: Dfa, budget: Budget): Claim {
  const { alphabet } = misjudged;
  const found: Word[] = [];
  for (const word of acceptedWords(misjudged, budget)) if (found.push(word) > MOST_WORDS_LISTED) break;
  const words = found.slice(0, MOST_WORDS_LISTED);
  const list = listed(words.map((word) => quotedWord(alphabet, word)));
  const message =
    found.length === words.length
      ? `It is wrong on only ${counted(words.length, "word")}: ${list}.`
      : `It is wrong on only finitely many words, such as ${list}.`;
  return { hint: { kind: "finitely-many", message, words: words.map((word) => wordText(alphabet, word)) }, words };
}
