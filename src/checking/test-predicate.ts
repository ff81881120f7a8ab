import { acceptsWord, type Dfa } from "../automata/dfa.js";
import { minimize } from "../automata/minimize.js";
import type { Budget } from "../core/budget.js";
import { seededRandom } from "../core/random.js";
import { shortlex, type Word, wordText } from "../core/word.js";
import { type Oracle, predicateFault } from "./predicate.js";
import { shrink } from "./shrink.js";
import { coverWords, randomWords, shortWords, type TestOptions, testSettings } from "./test-words.js";

export interface Disagreement {
  readonly wronglyAccepted: Word | null;
  readonly wronglyRejected: Word | null;
}

export interface TestOutcome extends Disagreement {
  /** The number of different words tried. */
  readonly words: number;
  readonly seed: number;
}

const COVER_WORDS_PER_COUNT = 10;
const BATCH_LETTERS = 50_000;

/** Tests a DFA against a predicate. A word that it returns is shortest if it is among the short words, else shrunk. */
export function testAgainstPredicate(given: Dfa, oracle: Oracle, options: TestOptions, budget: Budget): TestOutcome {
  const dfa = minimize(given);
  const { alphabet } = dfa;
  const { count, length, seed } = testSettings(options, alphabet);
  const random = seededRandom(seed);
  const tried = new Set<string>();
  // Indexed by whether the DFA accepts the word.
  const failures: (Word | null)[] = [null, null];

  const suites = [
    () => shortWords(alphabet.length, count),
    () => coverWords(dfa, COVER_WORDS_PER_COUNT * Math.max(count, 100), random, budget),
    () => randomWords(dfa, count, length, random, budget),
  ];
  for (const suite of suites) {
    if (!failures.includes(null)) break;
    for (const batch of freshBatches(suite(), tried, budget)) {
      oracle(alphabet, batch).forEach((expected, index) => {
        const word = batch[index];
        if (acceptsWord(dfa, word) === expected) return;
        const earlier = failures[Number(!expected)];
        if (!earlier || shortlex(word, earlier) < 0) failures[Number(!expected)] = word;
      });
    }
  }

  const [wronglyRejected, wronglyAccepted] = failures.map((word) => word && simplest(word, dfa, oracle));
  return { wronglyAccepted, wronglyRejected, words: tried.size, seed };
}

function* freshBatches(words: Iterable<Word>, tried: Set<string>, budget: Budget): Generator<Word[]> {
  let batch: Word[] = [];
  let letters = 0;
  for (const word of words) {
    budget.spend(1 + word.length);
    const identity = Buffer.from(Uint16Array.from(word).buffer).toString("latin1");
    if (tried.has(identity)) continue;
    tried.add(identity);
    batch.push(word);
    letters += 1 + word.length;
    if (letters < BATCH_LETTERS) continue;
    yield batch;
    [batch, letters] = [[], 0];
  }
  yield batch;
}

/** Shrinks a failing word, and makes sure that the predicate stands by its answer. */
function simplest(word: Word, dfa: Dfa, oracle: Oracle): Word {
  const accepted = acceptsWord(dfa, word);
  const failing = (words: Word[]): boolean[] =>
    oracle(dfa.alphabet, words).map(
      (expected, index) => expected !== accepted && acceptsWord(dfa, words[index]) === accepted,
    );
  const shrunk = shrink(word, failing);
  if (failing([shrunk, shrunk, shrunk]).every(Boolean)) return shrunk;
  const hint = "It must not remember earlier words or use chance. A regular expression with the g flag remembers.";
  throw predicateFault(wordText(dfa.alphabet, shrunk), "gave different answers at different times", hint);
}
