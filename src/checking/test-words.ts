// The kinds of word that a diagram is tested on when its key is a predicate.
import type { Dfa } from "../automata/dfa.js";
import { distinguishingSuffixes } from "../automata/distinguish.js";
import { distancesToAccept } from "../automata/live.js";
import { breadthFirst, wordTo } from "../automata/reachable.js";
import { sampler } from "../automata/sample.js";
import type { Alphabet } from "../core/alphabet.js";
import type { Budget } from "../core/budget.js";
import { fault, InputError } from "../core/errors.js";
import { DEFAULT_SEED, type Random, randomBelow, seededRandom } from "../core/random.js";
import { type Word, wordsOfLength } from "../core/word.js";

export interface TestOptions {
  /** How many short words to try at least, and how many random ones. 2,000 unless given. */
  readonly count?: number;
  /** The length of the longest random word. 40 unless given, or less where the letters are digits. */
  readonly length?: number;
  readonly seed?: number;
}

const DEFAULT_COUNT = 2000;
const DEFAULT_LENGTH = 40;

export function testSettings({ count, length, seed }: TestOptions, alphabet: Alphabet): Required<TestOptions> {
  const settings = {
    count: count ?? DEFAULT_COUNT,
    length: length ?? defaultLength(alphabet),
    seed: seed ?? DEFAULT_SEED,
  };
  for (const [name, value] of Object.entries(settings)) {
    const least = name === "count" ? 1 : 0;
    if (Number.isSafeInteger(value) && value >= least) continue;
    throw new InputError(fault("usage", `${name} must be a whole number, at least ${least}`));
  }
  return settings;
}

/** A predicate over digits may well use Number(word), which past 53 bits would call a right diagram wrong. */
function defaultLength(alphabet: Alphabet): number {
  if (alphabet.length === 0 || !alphabet.every((letter) => /^\d$/.test(letter))) return DEFAULT_LENGTH;
  const base = Math.max(2, ...alphabet.map((digit) => Number(digit) + 1));
  return Math.min(DEFAULT_LENGTH, Math.floor(53 / Math.log2(base)));
}

/** The first `count` words in shortlex order, and the rest of the last length if that is not many more. */
export function* shortWords(width: number, count: number): Generator<Word> {
  for (let length = 0, given = 0; given < count && (width > 0 || length === 0); length++) {
    const last = given + width ** length <= 5 * count ? Infinity : count;
    for (const word of wordsOfLength(width, length)) {
      if (given++ >= last) return;
      yield word;
    }
  }
}

const LONGEST_DETOUR = 4;

/**
 * A shortest accepted word through each state, deepest first, with a few letters put in at that state. These show
 * where a DFA has only stopped counting, as any DFA for aⁿbⁿ must, and stay few where the W-method's words do not.
 */
function* detourWords(dfa: Dfa, most: number): Generator<Word> {
  const width = dfa.alphabet.length;
  const { order, via } = breadthFirst(dfa);
  const distance = distancesToAccept(dfa);
  const live = order.filter((state) => distance[state] >= 0).sort((a, b) => distance[b] - distance[a]);
  let given = 0;
  for (const state of live) {
    const prefix = wordTo(via, width, state);
    const suffix: number[] = [];
    for (let at = state; distance[at] > 0; at = dfa.next[at * width + suffix[suffix.length - 1]]) {
      suffix.push(dfa.alphabet.findIndex((_, letter) => distance[dfa.next[at * width + letter]] === distance[at] - 1));
    }
    for (
      let length = 1;
      length <= LONGEST_DETOUR && (length === 1 || live.length * width ** length <= most);
      length++
    ) {
      for (const detour of wordsOfLength(width, length)) {
        if (given++ === most) return;
        yield prefix.concat(detour, suffix);
      }
    }
  }
}

const MOST_SUFFIXES = 200;
const MOST_EXTRA_STATES = 4;

/**
 * The W-method (Vasilevskii; Chow), for a minimal DFA: reach each state, read a few more letters, then tell the state
 * reached from all others. With up to e + 1 letters in the middle, it exposes any different language that needs at
 * most e more states. e is as large as `most` words allow; where even e = 0 is too many, a random part is tried.
 */
function* coverWords(dfa: Dfa, most: number, random: Random, budget: Budget): Generator<Word> {
  const width = dfa.alphabet.length;
  const suffixes = distinguishingSuffixes(dfa, MOST_SUFFIXES);
  budget.spend(suffixes.length * dfa.next.length);
  const { via } = breadthFirst(dfa);
  const perMiddle = dfa.size * suffixes.length;
  if (perMiddle * (1 + width) > most) {
    for (let given = 0; given < most; given++) {
      const middle = width === 0 ? [] : [randomBelow(random, width)];
      yield wordTo(via, width, randomBelow(random, dfa.size)).concat(
        middle,
        suffixes[randomBelow(random, suffixes.length)],
      );
    }
    return;
  }
  const prefixes = Array.from({ length: dfa.size }, (_, state) => wordTo(via, width, state));
  for (
    let length = 0, total = perMiddle;
    length <= MOST_EXTRA_STATES + 1 && total <= most;
    total += perMiddle * width ** ++length
  ) {
    for (const middle of wordsOfLength(width, length)) {
      for (const prefix of prefixes) for (const suffix of suffixes) yield prefix.concat(middle, suffix);
    }
  }
}

/** Draws in turn a word that `dfa` accepts, one that it rejects, and any word, so that a rare kind still occurs. */
export function wordMixer(dfa: Dfa, maxLength: number, random: Random, budget: Budget): (length: number) => Word {
  const samplers = [true, false].map((accepted) => sampler(dfa, accepted, maxLength, budget));
  let turn = 0;
  return (length) => samplers[turn++ % 3]?.(length, random) ?? uniformWord(dfa.alphabet.length, length, random);
}

export function uniformWord(width: number, length: number, random: Random): Word {
  return Array.from({ length: width === 0 ? 0 : length }, () => randomBelow(random, width));
}

/** `count` words, with their lengths spread evenly up to `maxLength`. */
function* randomWords(dfa: Dfa, count: number, maxLength: number, random: Random, budget: Budget): Generator<Word> {
  const draw = wordMixer(dfa, maxLength, random, budget);
  for (let given = 1; given <= count; given++) yield draw(Math.ceil((given * maxLength) / count));
}

const COVER_WORDS_PER_COUNT = 10;

/** The tests for a minimal DFA, cheapest first. Each is made only as it is read. */
export function testSuites(dfa: Dfa, options: TestOptions, budget: Budget): Iterable<Word>[] {
  const { count, length, seed } = testSettings(options, dfa.alphabet);
  const random = seededRandom(seed);
  const most = COVER_WORDS_PER_COUNT * Math.max(count, 100);
  return [
    shortWords(dfa.alphabet.length, count),
    detourWords(dfa, most),
    coverWords(dfa, most, random, budget),
    randomWords(dfa, count, length, random, budget),
  ];
}

export function wordIdentity(word: Word): string {
  return Buffer.from(Uint16Array.from(word).buffer).toString("latin1");
}

const MOST_BATCH_LETTERS = 50_000;

/** The words not yet `tried`, in batches that start small, for a caller that stops at the first failure. */
export function* batches(words: Iterable<Word>, tried: Set<string>, budget: Budget): Generator<Word[]> {
  let batch: Word[] = [];
  let letters = 0;
  let room = 2000;
  for (const word of words) {
    budget.spend(1 + word.length);
    const identity = wordIdentity(word);
    if (tried.has(identity)) continue;
    tried.add(identity);
    batch.push(word);
    letters += 1 + word.length;
    if (letters < room) continue;
    yield batch;
    [batch, letters, room] = [[], 0, Math.min(2 * room, MOST_BATCH_LETTERS)];
  }
  yield batch;
}
