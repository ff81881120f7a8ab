// Edits and repairs by brute force, on tables { alphabet, next, accepting, start } where -1 is a missing arrow.
import fc from "fast-check";

export function partialTables(alphabet, maxStates) {
  return fc.integer({ min: 1, max: maxStates }).chain((size) => {
    const cells = size * alphabet.length;
    return fc.record({
      alphabet: fc.constant(alphabet),
      next: fc.array(fc.integer({ min: -1, max: size - 1 }), { minLength: cells, maxLength: cells }),
      accepting: fc.array(fc.boolean(), { minLength: size, maxLength: size }),
    });
  });
}

export function sameLanguage(left, right) {
  const width = left.alphabet.length;
  const step = (table, state, letter) => (state < 0 ? -1 : table.next[state * width + letter]);
  const pairs = [[left.start ?? 0, right.start ?? 0]];
  for (const [a, b] of pairs) {
    if (Boolean(left.accepting[a]) !== Boolean(right.accepting[b])) return false;
    for (let letter = 0; letter < width; letter++) {
      const [c, d] = [step(left, a, letter), step(right, b, letter)];
      if (!pairs.some((pair) => pair[0] === c && pair[1] === d)) pairs.push([c, d]);
    }
  }
  return true;
}

/** The fewest edits, by trying every set of them; or `most + 1` if that many are not enough. */
export function fewestEdits(table, key, most) {
  const width = table.alphabet.length;
  const works = (edited, left, firstSlot) => {
    if (left === 0) return sameLanguage(edited, key);
    const size = edited.accepting.length;
    // The slots are the arrows, then the marks, then the start. No slot needs changing twice.
    for (let slot = firstSlot; slot <= size * width + size; slot++) {
      const mark = slot - size * width;
      const states = [...edited.accepting.keys()];
      let options = states.map((start) => ({ start }));
      if (mark < 0) options = [-1, ...states].map((to) => ({ next: edited.next.with(slot, to) }));
      else if (mark < size) options = [{ accepting: edited.accepting.with(mark, !edited.accepting[mark]) }];
      if (options.some((change) => works({ ...edited, ...change }, left - 1, slot + 1))) return true;
    }
    return false;
  };
  for (let edits = 0; edits <= most; edits++) {
    for (let added = 0, grown = table; added <= edits; added++) {
      if (works(grown, edits - added, 0)) return edits;
      grown = withNewState(grown);
    }
  }
  return most + 1;
}

function withNewState(table) {
  return {
    ...table,
    next: [...table.next, ...table.alphabet.map(() => table.accepting.length)],
    accepting: [...table.accepting, false],
  };
}

/** Makes the edits of a repair, for the states s0, s1, … Throws if one does not fit the table as it then stands. */
export function applied(table, edits) {
  const names = table.accepting.map((_, state) => `s${state}`);
  const index = (name) => {
    if (name !== null && !names.includes(name)) throw new Error(`${name} does not exist yet`);
    return names.indexOf(name);
  };
  const make = (now, edit) => {
    if (edit.kind === "add") return names.push(edit.state) && withNewState(now);
    if (edit.kind === "start") return { ...now, start: index(edit.state) };
    if (edit.kind === "toggle") return { ...now, accepting: now.accepting.with(index(edit.state), edit.accepting) };
    const cell = index(edit.state) * now.alphabet.length + now.alphabet.indexOf(edit.letter);
    if (now.next[cell] !== index(edit.was)) throw new Error(`the arrow did not lead to ${edit.was}`);
    return { ...now, next: now.next.with(cell, index(edit.to)) };
  };
  return edits.reduce(make, table);
}

/** The minimal complete DFA, by trying each pair of states. */
export function minimalTable(partial) {
  const { alphabet } = partial;
  const trap = partial.accepting.length;
  const table = withNewState({ ...partial, next: partial.next.map((to) => (to < 0 ? trap : to)) });
  const kept = [0];
  const next = [];
  for (const state of kept) {
    for (const to of table.next.slice(state * alphabet.length, (state + 1) * alphabet.length)) {
      const same = kept.findIndex((start) => sameLanguage({ ...table, start }, { ...table, start: to }));
      next.push(same < 0 ? kept.push(to) - 1 : same);
    }
  }
  return { alphabet, next, accepting: kept.map((state) => table.accepting[state]) };
}
