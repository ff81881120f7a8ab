import { witnesses } from "../automata/compare.js";
import { accepts, type Dfa } from "../automata/dfa.js";
import type { Alphabet } from "../core/alphabet.js";
import type { Budget } from "../core/budget.js";
import { letterSeparator, lettersOf } from "../core/word.js";
import type { Expectation } from "../formats/entry.js";
import type { Machine } from "../formats/machine.js";
import { bareFinding, type Finding } from "./finding.js";
import type { Oracle } from "./predicate.js";
import { type Disagreement, testAgainstPredicate } from "./test-predicate.js";
import type { TestOptions } from "./test-words.js";
import { tracer } from "./trace.js";

/** All that is known of the right language. Only `language` can prove an answer right. */
export interface Key {
  readonly alphabet: Alphabet;
  readonly language: Dfa | null;
  readonly oracle: Oracle | null;
  readonly strings: readonly Expectation[];
}

/** Judges a machine against every part of a key. `dfa` is the machine's language over the key's alphabet. */
export function judge(machine: Machine, dfa: Dfa, key: Key, options: TestOptions, budget: Budget): Finding {
  const { alphabet, language, oracle, strings } = key;
  if (!language && !oracle && strings.length === 0) return bareFinding("untested", []);
  const spelt = ({ wronglyAccepted, wronglyRejected }: Disagreement): Expectation[] => [
    ...(wronglyAccepted ? [{ letters: lettersOf(alphabet, wronglyAccepted), expected: false }] : []),
    ...(wronglyRejected ? [{ letters: lettersOf(alphabet, wronglyRejected), expected: true }] : []),
  ];

  const proof = language && witnesses(dfa, language, budget);
  const disproved = proof ? spelt({ wronglyAccepted: proof.onlyLeft, wronglyRejected: proof.onlyRight }) : [];
  const outcome = oracle && testAgainstPredicate(dfa, oracle, options, budget);
  const failures = [
    ...disproved,
    ...(outcome ? spelt(outcome) : []),
    ...strings.filter(({ letters, expected }) => accepts(dfa, letters) !== expected),
  ].sort((a, b) => a.letters.length - b.letters.length);

  const words = (outcome?.words ?? 0) + strings.length;
  const tested = words === 0 ? null : { words, seed: outcome?.seed ?? null };
  if (failures.length === 0) return { ...bareFinding("correct", []), evidence: language ? "proof" : "tests", tested };

  const trace = tracer(machine, budget, letterSeparator(alphabet));
  const [accepted, rejected] = [false, true].map((wanted) => {
    const failure = failures.find(({ expected }) => expected === wanted);
    return failure && trace(failure.letters, wanted);
  });
  return {
    ...bareFinding("wrong", []),
    evidence: disproved.length > 0 ? "proof" : "tests",
    wronglyAccepted: accepted?.word ?? null,
    wronglyRejected: rejected?.word ?? null,
    counterexamples: [accepted, rejected].filter((each) => each !== undefined),
    tested,
  };
}
