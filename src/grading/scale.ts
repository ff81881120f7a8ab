import type { Dfa } from "../automata/dfa.js";
import { drawnOf } from "../checking/repair/edits.js";
import { type Drawn, type Goal, goalOf } from "../checking/repair/labelling.js";
import { cheapestLabelling } from "../checking/repair/search.js";
import type { CountableDifference } from "../checking/tutor.js";
import type { Limits } from "../core/limits.js";
import { counted } from "../core/phrases.js";
import type { Diagram } from "../formats/diagram.js";
import { type Credit, capped, percent } from "./credit.js";
import { type WordsShare, wordsShare } from "./words-share.js";

/** A number of edits; if not exact, the fewest found. */
export interface Distance {
  readonly cost: number;
  readonly exact: boolean;
}

/** What a wrong language earns, however it was drawn. */
export interface LanguageMerit {
  readonly words: WordsShare;
  /** From its minimal complete DFA. */
  readonly distance: Distance;
}

/** Scores wrong answers against one key's minimal complete DFA, by the formula in docs/scoring.md. */
export class Scale {
  readonly #goal: Goal;
  /** The number of edits at which nothing is earned. */
  readonly #worthless: number;

  constructor(
    key: Dfa,
    private readonly limits: Limits,
  ) {
    this.#goal = goalOf(key, false);
    const blankCost = (mark: number): number => {
      const blank = { size: 1, start: 0, next: new Int32Array(key.alphabet.length), accepting: Uint8Array.of(mark) };
      return cheapestLabelling(blank, this.#goal, limits.maxRepairSteps, key.size + 1).cost;
    };
    // A blank may itself be the key, but a wrong answer is still an edit away.
    this.#worthless = Math.max(1, Math.min(key.size + 1, blankCost(0), blankCost(1)));
  }

  meritOf(difference: CountableDifference): LanguageMerit {
    return {
      words: wordsShare(this.#goal.key, difference, this.limits.maxRepairSteps),
      distance: this.#distance({ ...difference.answer, start: 0 }),
    };
  }

  /** For a deterministic diagram, as drawn. `known` is from a search for a repair of any length, if there was one. */
  distanceOf(diagram: Diagram, known: Distance | null): Distance {
    // Looking only for short repairs is easier, unless that search had already found one.
    if (known && (known.exact || known.cost < this.#worthless)) return known;
    return this.#distance(drawnOf(diagram, this.#goal));
  }

  /** `asDrawn` is null for an answer that is not a DFA. */
  credit({ words, distance }: LanguageMerit, asDrawn: Distance | null): Credit {
    const isMinimized = !asDrawn || distance.cost < asDrawn.cost;
    const { cost } = isMinimized ? distance : asDrawn;
    const isFewest = cost === 1 || (distance.exact && (asDrawn?.exact ?? true));
    const edits = this.#editsShare(cost);
    const share = Math.max(edits, words.share);

    const byEdits = this.#editsReason(cost, isMinimized ? "its minimal DFA is" : "it is", isFewest);
    const byWords = `its agreement with the key on words of up to ${counted(words.longest, "letter")} gives ${percent(words.share)}`;
    const both = edits >= words.share ? `${byEdits}, and ${byWords}` : `${byWords}, and ${byEdits}`;
    // A repair that was missed matters only if it could have beaten the words.
    const exact = words.exact && (isFewest || this.#editsShare(1) <= words.share);
    return capped(share, share > 0 ? `${both}; the better counts` : both, exact);
  }

  /** Exact only below `#worthless`, which is all that a score needs. */
  #distance(drawn: Drawn): Distance {
    const { cost, exact } = cheapestLabelling(drawn, this.#goal, this.limits.maxRepairSteps, this.#worthless);
    return { cost, exact };
  }

  #editsShare(cost: number): number {
    return Math.max(0, 1 - cost / this.#worthless);
  }

  #editsReason(cost: number, subject: string, isFewest: boolean): string {
    const worthless = this.#worthless;
    if (cost < worthless) {
      const edits = `${isFewest ? "" : "at most "}${counted(cost, "edit")}`;
      return `${subject} ${edits} from right, which gives 1 − ${cost}/${worthless} = ${percent(this.#editsShare(cost))}`;
    }
    const edits = counted(worthless, "edit");
    return `${isFewest ? `it is at least ${edits} from right` : `no fix of under ${edits} was found`}, which gives 0%`;
  }
}
