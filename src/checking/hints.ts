// Hints say where to look, and never what to draw.
import { determinize } from "../automata/determinize.js";
import { type Dfa, run } from "../automata/dfa.js";
import { equivalent } from "../automata/equivalent.js";
import { isFiniteLanguage } from "../automata/finite.js";
import { trapOf } from "../automata/live.js";
import { reverse } from "../automata/reverse.js";
import { acceptedWords } from "../automata/words.js";
import { type Alphabet, showLetter } from "../core/alphabet.js";
import { Budget } from "../core/budget.js";
import { attempt } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { clipped, counted, listed } from "../core/phrases.js";
import { showWord, type Word, wordText } from "../core/word.js";
import type { Hint } from "./finding.js";
import { findTwoJobs, type TwoJobs } from "./two-jobs.js";

/** A hint, with the words that it vouches for. */
export interface Claim {
  readonly hint: Hint;
  readonly words: readonly Word[];
}

/** A DFA as drawn. A last state without a name is the implicit trap. */
export interface NamedDfa {
  readonly dfa: Dfa;
  readonly names: readonly string[];
}

function show(alphabet: Alphabet, word: Word): string {
  return `\`${clipped(showWord(wordText(alphabet, word), alphabet))}\``;
}

function twoJobsClaim(
  alphabet: Alphabet,
  jobs: TwoJobs,
  hint: Omit<Hint, "message">,
  meeting: string,
  moral: string,
): Claim {
  const { accepted, rejected, suffix } = jobs;
  const followed = (word: Word): string =>
    suffix.length === 0
      ? show(alphabet, word)
      : `${show(alphabet, word).slice(0, -1)}·${show(alphabet, suffix).slice(1)}`;
  const [first, second] = [accepted, rejected].sort((a, b) => a.length - b.length).map((word) => show(alphabet, word));
  const message = `${first} and ${second} ${meeting}, but ${followed(accepted)} must be accepted and ${followed(rejected)} rejected, so ${moral}.`;
  const words = [accepted.concat(suffix), rejected.concat(suffix)];
  return { hint: { ...hint, message, words: words.map((word) => wordText(alphabet, word)) }, words };
}

/** Where to look in a wrong DFA. `counterexample` is a word that it misjudges. */
export function stateHint({ dfa, names }: NamedDfa, key: Dfa, counterexample: Word, budget: Budget): Claim {
  const { alphabet } = key;
  const fallsAt = (word: Word): { state: string; place: string } => {
    let [state, read] = [0, 0];
    for (; run(dfa, [word[read]], state) < names.length; read++) state = run(dfa, [word[read]], state);
    return {
      state: names[state],
      place: `${clipped(names[state])} has no arrow on ${showLetter(alphabet[word[read]])}`,
    };
  };

  const jobs = findTwoJobs(dfa, key, budget);
  if (jobs && jobs.state < names.length) {
    const state = names[jobs.state];
    return twoJobsClaim(
      alphabet,
      jobs,
      { kind: "two-jobs", state },
      `both end in ${clipped(state)}`,
      `${clipped(state)} is doing two jobs`,
    );
  }
  if (jobs) {
    const { state, place } = fallsAt(jobs.accepted);
    return twoJobsClaim(
      alphabet,
      jobs,
      { kind: "missing-arrow", state },
      "both fall off the diagram",
      `an arrow or a state is missing: ${place}`,
    );
  }
  const words = [wordText(alphabet, counterexample)];
  if (run(dfa, counterexample) < names.length) {
    const message = "No state is doing two jobs. Look again at which states are accepting.";
    return { hint: { kind: "accepting-marks", message, words }, words: [] };
  }
  const { state, place } = fallsAt(counterexample);
  const message = `No state is doing two jobs, but ${show(alphabet, counterexample)} falls off the diagram: ${place}.`;
  return { hint: { kind: "missing-arrow", message, state, words }, words: [] };
}

/** The same idea for an NFA or a regex, which has no one state to name. */
export function confusionHint(minimal: Dfa, key: Dfa, budget: Budget): Claim[] {
  const jobs = findTwoJobs(minimal, key, budget);
  if (!jobs) return [];
  return [
    twoJobsClaim(
      key.alphabet,
      jobs,
      { kind: "two-jobs" },
      "are treated alike, whatever follows them",
      "they need telling apart",
    ),
  ];
}

/** For a DFA. It does not say how many are needed. */
export function sizeHint(drawnStates: number, key: Dfa, complete: boolean): Hint[] {
  const needed = key.size - Number(!complete && key.size > 1 && trapOf(key) >= 0);
  if (drawnStates >= needed) return [];
  return [
    {
      kind: "too-few-states",
      message: `No DFA with only ${counted(drawnStates, "state")} can be right: it needs more.`,
    },
  ];
}

const MOST_WORDS_LISTED = 5;
const reversals = new WeakMap<Dfa, Dfa | null>();

/** Worked out once for each key. Null where it is too large. */
function reversalOf(key: Dfa, limits: Limits): Dfa | null {
  if (!reversals.has(key)) {
    const budget = new Budget(limits, "maxAnswerStates");
    reversals.set(
      key,
      attempt<Dfa | null>(
        () => determinize(reverse(key, budget), budget),
        () => null,
      ),
    );
  }
  return reversals.get(key) ?? null;
}

/** How a wrong language stands to the key's. `misjudged` accepts the words that only one of them does. */
export function languageHints(
  answer: Dfa,
  key: Dfa,
  misjudged: Dfa,
  direction: "more" | "less" | "both",
  budget: Budget,
): Claim[] {
  const plain = (kind: Hint["kind"], message: string): Claim => ({ hint: { kind, message }, words: [] });
  if (!misjudged.accepting.includes(0)) {
    return [plain("complement", "It accepts exactly the words that it should reject, and rejects the rest.")];
  }
  const claims: Claim[] = [];
  const reversal = reversalOf(key, budget.limits);
  if (reversal && equivalent(answer, reversal))
    claims.push(plain("reverse", "It accepts exactly the right words written backwards."));
  if (direction === "more") claims.push(plain("too-much", "It accepts too much: all that it should, and more."));
  if (direction === "less")
    claims.push(plain("too-little", "It accepts too little: nothing that it should not, but not all that it should."));
  if (!isFiniteLanguage(misjudged)) return claims;

  const words: Word[] = [];
  for (const word of acceptedWords(misjudged, budget)) if (words.push(word) > MOST_WORDS_LISTED) break;
  const isAll = words.length <= MOST_WORDS_LISTED;
  const some = words.slice(0, MOST_WORDS_LISTED);
  const list = listed(some.map((word) => show(key.alphabet, word)));
  const message = isAll
    ? `It is wrong on only ${counted(some.length, "word")}: ${list}.`
    : `It is wrong on only finitely many words, such as ${list}.`;
  return [
    ...claims,
    { hint: { kind: "finitely-many", message, words: some.map((word) => wordText(key.alphabet, word)) }, words: some },
  ];
}
