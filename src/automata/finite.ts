import type { Dfa } from "./dfa.js";
import { distancesToAccept } from "./live.js";
import { breadthFirst } from "./reachable.js";

/** Whether `dfa` accepts finitely many words: no cycle runs through a useful state. Kahn's method, O(k n). */
export function isFiniteLanguage(dfa: Dfa): boolean {
  const width = dfa.alphabet.length;
  const distance = distancesToAccept(dfa);
  const useful = breadthFirst(dfa).order.filter((state) => distance[state] >= 0);
  const entering = new Int32Array(dfa.size);
  for (const state of useful)
    for (let letter = 0; letter < width; letter++) entering[dfa.next[state * width + letter]]++;
  const removed = useful.length > 0 && entering[0] === 0 ? [0] : [];
  for (const state of removed) {
    for (let letter = 0; letter < width; letter++) {
      const target = dfa.next[state * width + letter];
      if (--entering[target] === 0 && distance[target] >= 0) removed.push(target);
    }
  }
  return removed.length === useful.length;
}
