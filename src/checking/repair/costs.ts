import { type Drawn, type Goal, NO_ARROW } from "./labelling.js";

/** All the arrows from one drawn state to another. */
export interface Link {
  readonly source: number;
  readonly target: number;
  /** What the link costs if the source is used and every arrow is wrong. */
  readonly arrows: number;
  /** Triples of a source's label, a target's label, and the lower cost that they give. */
  readonly savings: readonly number[];
}

/** A labelling's cost, apart from added states, as terms that each depend on one label or on two. */
export interface CostTerms {
  /** The key's states, and then "unused". */
  readonly labelCount: number;
  /** At `state * labelCount + label`: the start, the accepting mark, loops and missing arrows. */
  readonly own: readonly number[];
  readonly links: readonly Link[];
}

export function costTerms(drawn: Drawn, { key, implicitTrap }: Goal): CostTerms {
  const width = key.alphabet.length;
  const own: number[] = [];
  const links: Link[] = [];
  const hits = new Array<number>(key.size).fill(0);
  for (let source = 0; source < drawn.size; source++) {
    const row = own.length;
    const start = Number(source === drawn.start);
    for (let label = 0; label < key.size; label++)
      own.push((drawn.accepting[source] ^ key.accepting[label]) + (label === 0 ? 0 : start));
    own.push(start);

    const lettersTo = new Map<number, number[]>();
    for (let letter = 0; letter < width; letter++) {
      const target = drawn.next[source * width + letter];
      if (target !== NO_ARROW && target !== source) {
        if (!lettersTo.get(target)?.push(letter)) lettersTo.set(target, [letter]);
        continue;
      }
      for (let label = 0; label < key.size; label++) {
        if (key.next[label * width + letter] !== (target === source ? label : implicitTrap)) own[row + label]++;
      }
    }

    for (const [target, letters] of lettersTo) {
      const savings: number[] = [];
      for (let label = 0; label < key.size; label++) {
        for (const letter of letters) hits[key.next[label * width + letter]]++;
        for (const letter of letters) {
          const wanted = key.next[label * width + letter];
          if (hits[wanted] > 0) savings.push(label, wanted, letters.length - hits[wanted]);
          hits[wanted] = 0;
        }
      }
      links.push({ source, target, arrows: letters.length, savings });
    }
  }
  return { labelCount: key.size + 1, own, links };
}
