// Test words that are built from a minimal DFA, to find where a predicate's language parts from it.
import { type Dfa, run } from "../automata/dfa.js";
import { distinguishingSuffixes } from "../automata/distinguish.js";
import { distancesToAccept } from "../automata/live.js";
import { breadthFirst, wordTo } from "../automata/reachable.js";
import type { Budget } from "../core/budget.js";
import { type Random, randomBelow } from "../core/random.js";
import { type Word, wordsOfLength } from "../core/word.js";

const LONGEST_DETOUR = 4;

/**
 * A shortest accepted word through each state, deepest first, with a few letters put in at that state. These show
 * where a DFA has only stopped counting, as any DFA for aⁿbⁿ must, and stay few where the W-method's words do not.
 */
export function* detourWords(dfa: Dfa, most: number): Generator<Word> {
  const width = dfa.alphabet.length;
  const { order, via } = breadthFirst(dfa);
  const distance = distancesToAccept(dfa);
  const live = order.filter((state) => distance[state] >= 0).sort((a, b) => distance[b] - distance[a]);
  let longest = 1;
  while (longest < LONGEST_DETOUR && live.length * width ** (longest + 1) <= most) longest++;
  let given = 0;
  for (const state of live) {
    const prefix = wordTo(via, width, state);
    const suffix = wayToAccept(dfa, distance, state);
    for (let length = 1; length <= longest; length++) {
      for (const detour of wordsOfLength(width, length)) {
        if (given++ === most) return;
        yield prefix.concat(detour, suffix);
      }
    }
  }
}

/** Pairs of letters are repeated too, over at most this many. */
const MOST_LETTERS_PAIRED = 4;

/**
 * A way to each state, nearest first, then one letter or pair again and again, then also a shortest way to accept.
 * These show a language that counts further than the DFA does: by chance, twenty a's in a row all but never occur.
 */
export function* repeatWords(dfa: Dfa, mostLetters: number, maxLength: number): Generator<Word> {
  const width = dfa.alphabet.length;
  const { order, via } = breadthFirst(dfa);
  const distance = distancesToAccept(dfa);
  const pairs = width <= MOST_LETTERS_PAIRED ? [...wordsOfLength(width, 2)].filter(([a, b]) => a !== b) : [];
  const units = [...wordsOfLength(width, 1), ...pairs];
  let lettersLeft = mostLetters;
  for (const state of order) {
    const prefix = wordTo(via, width, state);
    if (prefix.length >= maxLength) return;
    for (const unit of units) {
      for (let word = prefix.concat(unit); word.length <= maxLength; word = word.concat(unit)) {
        const finished = word.concat(wayToAccept(dfa, distance, run(dfa, word)));
        lettersLeft -= word.length + finished.length;
        if (lettersLeft < 0) return;
        yield word;
        if (finished.length <= maxLength) yield finished;
      }
    }
  }
}

const MOST_SUFFIXES = 200;
const MOST_EXTRA_STATES = 4;

/**
 * The W-method (Vasilevskii; Chow): reach each state, read a few more letters, then tell the state reached from all
 * others. With up to e + 1 letters in the middle, it exposes any different language that needs at most e more
 * states. e is as large as `most` words allow; where even e = 0 is too many, a random part is tried.
 */
export function* coverWords(dfa: Dfa, most: number, random: Random, budget: Budget): Generator<Word> {
  const width = dfa.alphabet.length;
  const suffixes = distinguishingSuffixes(dfa, MOST_SUFFIXES);
  budget.spend(suffixes.length * dfa.next.length);
  const { via } = breadthFirst(dfa);
  const perMiddle = dfa.size * suffixes.length;
  if (perMiddle * (1 + width) > most) {
    for (let given = 0; given < most; given++) {
      const middle = width === 0 ? [] : [randomBelow(random, width)];
      const prefix = wordTo(via, width, randomBelow(random, dfa.size));
      yield prefix.concat(middle, suffixes[randomBelow(random, suffixes.length)]);
    }
    return;
  }
  const prefixes = Array.from({ length: dfa.size }, (_, state) => wordTo(via, width, state));
  for (let length = 0, total = 0; length <= MOST_EXTRA_STATES + 1; length++) {
    total += perMiddle * width ** length;
    if (total > most) return;
    for (const middle of wordsOfLength(width, length)) {
      for (const prefix of prefixes) for (const suffix of suffixes) yield prefix.concat(middle, suffix);
    }
  }
}

/** A shortest word from `state` to an accepting one; empty if there is none. */
function wayToAccept({ alphabet, next }: Dfa, distance: ArrayLike<number>, state: number): Word {
  const way: number[] = [];
  for (let at = state; distance[at] > 0; ) {
    const row = at * alphabet.length;
    const letter = alphabet.findIndex((_, column) => distance[next[row + column]] === distance[at] - 1);
    way.push(letter);
    at = next[row + letter];
  }
  return way;
}
