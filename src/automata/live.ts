import type { Dfa } from "./dfa.js";
import { predecessors } from "./predecessors.js";

/** For each state, the length of the shortest word that it accepts; -1 for a dead state. O(k n). */
export function distancesToAccept(dfa: Dfa): Int32Array {
  const width = dfa.alphabet.length;
  const { first, sources } = predecessors(dfa);
  const distance = new Int32Array(dfa.size).fill(-1);
  const queue = new Int32Array(dfa.size);
  let queued = 0;
  for (let state = 0; state < dfa.size; state++) {
    if (!dfa.accepting[state]) continue;
    distance[state] = 0;
    queue[queued++] = state;
  }
  for (let visited = 0; visited < queued; visited++) {
    const state = queue[visited];
    for (let at = first[state * width]; at < first[(state + 1) * width]; at++) {
      if (distance[sources[at]] >= 0) continue;
      distance[sources[at]] = distance[state] + 1;
      queue[queued++] = sources[at];
    }
  }
  return distance;
}

/** The one dead state of a minimal DFA, or -1 if it has none. */
export function trapOf({ alphabet, size, next, accepting }: Dfa): number {
  for (let state = 0; state < size; state++) {
    let loops = accepting[state] === 0;
    for (let letter = 0; loops && letter < alphabet.length; letter++)
      loops = next[state * alphabet.length + letter] === state;
    if (loops) return state;
  }
  return -1;
}
