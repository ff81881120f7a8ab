// Hints about an answer's states.
import { type Dfa, run } from "../../automata/dfa.js";
import { trapOf } from "../../automata/live.js";
import { type Alphabet, showLetter } from "../../core/alphabet.js";
import type { Budget } from "../../core/budget.js";
import { clipped, counted } from "../../core/phrases.js";
import { type Word, wordText } from "../../core/word.js";
import type { Hint } from "../finding.js";
import { type Claim, quotedWord } from "./claim.js";
import { findTwoJobs, type TwoJobs } from "./two-jobs.js";

/** A DFA as drawn. A last state without a name is the implicit trap. */
interface NamedDfa {
  readonly dfa: Dfa;
  readonly names: readonly string[];
}

/** Where to look in a wrong DFA. `counterexample` is a word that it misjudges. */
export function stateHint(drawn: NamedDfa, key: Dfa, counterexample: Word, budget: Budget): Claim {
  const { alphabet } = key;
  const { dfa, names } = drawn;
  const jobs = findTwoJobs(dfa, key, budget);
  if (jobs && jobs.state < names.length) {
    const state = names[jobs.state];
    const [meeting, moral] = [`both end in ${clipped(state)}`, `${clipped(state)} is doing two jobs`];
    return twoJobsClaim(alphabet, jobs, { kind: "two-jobs", state }, meeting, moral);
  }
  if (jobs) {
    const { state, gap } = fallOf(drawn, jobs.accepted);
    const moral = `an arrow or a state is missing: ${gap}`;
    return twoJobsClaim(alphabet, jobs, { kind: "missing-arrow", state }, "both fall off the diagram", moral);
  }
  const words = [wordText(alphabet, counterexample)];
  if (run(dfa, counterexample) < names.length) {
    const message = "No state is doing two jobs. Look again at which states are accepting.";
    return { hint: { kind: "accepting-marks", message, words }, words: [] };
  }
  const { state, gap } = fallOf(drawn, counterexample);
  const message = `No state is doing two jobs, but ${quotedWord(alphabet, counterexample)} falls off the diagram: ${gap}.`;
  return { hint: { kind: "missing-arrow", message, state, words }, words: [] };
}

/** The same idea for an NFA or a regex, which has no one state to name. */
export function confusionHint(minimal: Dfa, key: Dfa, budget: Budget): Claim {
  const jobs = findTwoJobs(minimal, key, budget);
  const meeting = "are treated alike, whatever follows them";
  if (jobs) return twoJobsClaim(key.alphabet, jobs, { kind: "two-jobs" }, meeting, "they need telling apart");
  const message = "It keeps track of all that matters about a word. Look again at when it accepts.";
  return { hint: { kind: "accepting-marks", message }, words: [] };
}

/** For a DFA. It does not say how many are needed. */
export function sizeHint(drawnStates: number, key: Dfa, complete: boolean): Hint[] {
  const mayOmitTrap = !complete && key.size > 1 && trapOf(key) >= 0;
  if (drawnStates >= key.size - Number(mayOmitTrap)) return [];
  const message = `No DFA with only ${counted(drawnStates, "state")} can be right: it needs more.`;
  return [{ kind: "too-few-states", message }];
}

/** The last state that a word reaches before it falls off the diagram, and the arrow that it lacks. */
function fallOf({ dfa, names }: NamedDfa, word: Word): { state: string; gap: string } {
  let [state, read] = [0, 0];
  while (run(dfa, [word[read]], state) < names.length) state = run(dfa, [word[read++]], state);
  const gap = `${clipped(names[state])} has no arrow on ${showLetter(dfa.alphabet[word[read]])}`;
  return { state: names[state], gap };
}

function twoJobsClaim(
  alphabet: Alphabet,
  { accepted, rejected, suffix }: TwoJobs,
  hint: Pick<Hint, "kind" | "state">,
  meeting: string,
  moral: string,
): Claim {
  const shorterFirst = [accepted, rejected].sort((a, b) => a.length - b.length);
  const pair = shorterFirst.map((word) => quotedWord(alphabet, word)).join(" and ");
  const followed = (word: Word): string => quotedWord(alphabet, ...(suffix.length === 0 ? [word] : [word, suffix]));
  const message = `${pair} ${meeting}, but ${followed(accepted)} must be accepted and ${followed(rejected)} rejected, so ${moral}.`;
  const words = [accepted.concat(suffix), rejected.concat(suffix)];
  return { hint: { ...hint, message, words: words.map((word) => wordText(alphabet, word)) }, words };
}
