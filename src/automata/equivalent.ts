import type { Dfa } from "./dfa.js";

/**
 * Whether two DFAs over one alphabet accept the same words, by Hopcroft and Karp's union–find method.
 * Nearly linear, where the product of two equal but redundant DFAs can be quadratic.
 */
export function equivalent(a: Dfa, b: Dfa): boolean {
  const width = a.alphabet.length;
  // The states of `b` come after those of `a`. A root holds minus the size of its set.
  const parent = new Int32Array(a.size + b.size).fill(-1);
  // Each pair queued has merged two sets, which bounds their number.
  const queue = new Int32Array(2 * parent.length);
  let queued = 0;

  const root = (state: number): number => {
    let at = state;
    while (parent[at] >= 0) {
      if (parent[parent[at]] >= 0) parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  };
  const merge = (left: number, right: number): void => {
    const first = root(left);
    const second = root(a.size + right);
    if (first === second) return;
    const larger = parent[first] <= parent[second] ? first : second;
    const smaller = first + second - larger;
    parent[larger] += parent[smaller];
    parent[smaller] = larger;
    queue[queued++] = left;
    queue[queued++] = right;
  };

  merge(0, 0);
  for (let at = 0; at < queued; at += 2) {
    const left = queue[at];
    const right = queue[at + 1];
    if (a.accepting[left] !== b.accepting[right]) return false;
    for (let letter = 0; letter < width; letter++) merge(a.next[left * width + letter], b.next[right * width + letter]);
  }
  return true;
}
