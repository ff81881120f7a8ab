// The share of the points that a wrong answer earns. docs/scoring.md gives the formula.
import type { Dfa } from "../automata/dfa.js";
import { type Drawn, type Goal, goalOf } from "../checking/repair/labelling.js";
import { cheapestLabelling } from "../checking/repair/search.js";
import type { CountableDifference } from "../checking/tutor.js";
import type { Limits } from "../core/limits.js";
import { counted, number } from "../core/phrases.js";
import { Counts, countsByLength } from "./word-counts.js";

export interface Credit {
  /** From 0 to 0.9. */
  readonly share: number;
  /** Why, as the end of a sentence. */
  readonly reason: string;
  /** False if a limit cut the work short, so that the share may be off. */
  readonly exact: boolean;
}

const MOST_SHARE = 0.9;

function percent(share: number): string {
  return `${Math.round(Math.max(0, share) * 1000) / 10}%`;
}

function capped(share: number, reason: string, exact = true): Credit {
  const cap = share > MOST_SHARE ? `; a wrong answer earns at most ${percent(MOST_SHARE)}` : "";
  return { share: Math.min(MOST_SHARE, Math.max(0, share)), reason: reason + cap, exact };
}

/** For a key that is only a list of words. Accepting everything, or nothing, earns 0 if both kinds are listed. */
export function creditOnWords(trials: readonly { expected: boolean; accepted: boolean }[]): Credit {
  const kinds = [true, false].flatMap((valid) => {
    const ofKind = trials.filter(({ expected }) => expected === valid);
    const right = ofKind.filter(({ accepted }) => accepted === valid).length;
    const text = `${number(right)} of ${counted(ofKind.length, valid ? "valid word" : "invalid word")}`;
    return ofKind.length > 0 ? [{ share: right / ofKind.length, text }] : [];
  });
  const share = kinds.reduce((sum, kind) => sum + kind.share, 1 - kinds.length);
  const sum = kinds.length > 1 ? `${kinds.map((kind) => percent(kind.share)).join(" + ")} − 100% gives ` : "";
  return capped(share, `it gets ${kinds.map(({ text }) => text).join(" and ")} right: ${sum}${percent(share)}`);
}

/** A number of edits; if not exact, the fewest found. */
export interface Distance {
  readonly cost: number;
  readonly exact: boolean;
}

/** What a wrong language earns, however it was drawn. */
export interface LanguageMerit {
  readonly words: { readonly share: number; readonly lengths: number; readonly exact: boolean };
  /** From its minimal complete DFA. */
  readonly distance: Distance;
}

/** Scores wrong answers against one key's minimal complete DFA. */
export class Scale {
  readonly goal: Goal;
  /** The number of edits at which nothing is earned. */
  readonly worthless: number;

  constructor(
    key: Dfa,
    private readonly limits: Limits,
  ) {
    this.goal = goalOf(key, false);
    const blanks = [0, 1].map((mark) => ({
      size: 1,
      start: 0,
      next: new Int32Array(key.alphabet.length),
      accepting: Uint8Array.of(mark),
    }));
    const repairs = blanks.map(
      (blank) => cheapestLabelling(blank, this.goal, limits.maxRepairSteps, key.size + 1).cost,
    );
    this.worthless = Math.min(key.size + 1, ...repairs);
  }

  meritOf(difference: CountableDifference): LanguageMerit {
    return { words: this.#wordsShare(difference), distance: this.distanceOf({ ...difference.answer, start: 0 }) };
  }

  /** Exact only below `worthless`, which is all that a score needs. */
  distanceOf(drawn: Drawn): Distance {
    const { cost, exact } = cheapestLabelling(drawn, this.goal, this.limits.maxRepairSteps, this.worthless);
    return { cost, exact };
  }

  /** `asDrawn` is null for an answer that is not a DFA. */
  credit({ words, distance }: LanguageMerit, asDrawn: Distance | null): Credit {
    const isMinimized = !asDrawn || distance.cost < asDrawn.cost;
    const { cost } = isMinimized ? distance : asDrawn;
    const edits = cost < this.worthless ? 1 - cost / this.worthless : 0;
    // Each of the two repairs matters only if it could have been short enough to beat the words.
    const couldMatter = cost > 1 && 1 - 2 / this.worthless > words.share;
    const exact = words.exact && (!couldMatter || (distance.exact && (asDrawn?.exact ?? true)));
    const subject = isMinimized ? "its minimal DFA is" : "it is";
    const byEdits =
      edits > 0
        ? `${subject} ${counted(cost, "edit")} from right, which gives 1 − ${cost}/${this.worthless} = ${percent(edits)}`
        : `it is at least ${counted(this.worthless, "edit")} from right, which gives 0%`;
    const byWords = `its agreement with the key on words of up to ${counted(words.lengths, "letter")} gives ${percent(words.share)}`;
    const reason = edits >= words.share ? `${byEdits}, and ${byWords}` : `${byWords}, and ${byEdits}`;
    return capped(
      Math.max(edits, words.share),
      Math.max(edits, words.share) > 0 ? `${reason}; the better counts` : reason,
      exact,
    );
  }

  #wordsShare({ misjudged, keyStates, shortest }: CountableDifference): LanguageMerit["words"] {
    const { key } = this.goal;
    const last = Math.max(2 * key.size, shortest.length);
    const [REJECTED, ACCEPTED, WRONG] = [0, 1, 2];
    const totals = new Counts(3);
    let [length, lengthsCounted, errors, stepsLeft] = [0, 0, 0, this.limits.maxRepairSteps];
    for (const { counts, steps } of countsByLength(misjudged)) {
      totals.clear();
      for (let pair = 0; pair < misjudged.size; pair++) {
        totals.add(key.accepting[keyStates[pair]] ? ACCEPTED : REJECTED, counts, pair, 1);
        if (misjudged.accepting[pair]) totals.add(WRONG, counts, pair, 1);
      }
      if (!totals.isZero(WRONG) || !(totals.isZero(ACCEPTED) || totals.isZero(REJECTED))) {
        errors += Math.min(1, Math.max(totals.ratio(WRONG, ACCEPTED), totals.ratio(WRONG, REJECTED)));
        lengthsCounted++;
      }
      stepsLeft -= 4 * steps;
      if (length === last || stepsLeft < 0) break;
      length++;
    }
    return {
      share: lengthsCounted === 0 ? 0 : 1 - errors / lengthsCounted,
      lengths: length,
      exact: length === last,
    };
  }
}
