// The textbook definitions, word for word, on a plain table of numbers whose identity is 0. Nothing here is clever,
// and nothing is shared with src/.

export const range = (size) => Array.from({ length: size }, (_, index) => index);
const sorted = (elements) => [...new Set(elements)].sort((x, y) => x - y);

/** A `Monoid`'s table, with each name replaced by its place. */
export function numbersOf(monoid) {
  const names = monoid.elements();
  return monoid.table().map((row) => row.map((name) => names.indexOf(name)));
}

export function subsetsOf(size) {
  return range(2 ** size).map((bits) => range(size).filter((element) => (bits >> element) & 1));
}

export function permutationsOf(items) {
  if (items.length === 0) return [[]];
  return items.flatMap((item) =>
    permutationsOf(items.filter((other) => other !== item)).map((rest) => [item, ...rest]),
  );
}

export const transposed = (table) => table.map((row, x) => row.map((_, y) => table[y][x]));

/** The table with element `x` called `names[x]`. */
export function relabelled(table, names) {
  return table.map((row, x) => row.map((_, y) => names[table[names.indexOf(x)][names.indexOf(y)]]));
}

export function isAssociative(table) {
  const all = range(table.length);
  return all.every((x) => all.every((y) => all.every((z) => table[table[x][y]][z] === table[x][table[y][z]])));
}

export function isomorphismsByTrial(from, to) {
  return permutationsOf(range(from.length)).filter((map) =>
    from.every((row, x) => row.every((product, y) => map[product] === to[map[x]][map[y]])),
  );
}

export function definitions(table) {
  const all = range(table.length);
  const times = (...factors) => factors.reduce((x, y) => table[x][y]);
  const leftIdeal = (x) => sorted(all.map((u) => times(u, x)));
  const rightIdeal = (x) => sorted(all.map((v) => times(x, v)));
  const ideal = (x) => sorted(all.flatMap((u) => all.map((v) => times(u, x, v))));
  const same = (idealOf) => {
    const keys = all.map((x) => idealOf(x).join());
    return (x, y) => keys[x] === keys[y];
  };
  const [L, R, J] = [leftIdeal, rightIdeal, ideal].map(same);
  const relations = { L, R, J, H: (x, y) => L(x, y) && R(x, y), D: (x, y) => all.some((z) => L(x, z) && R(z, y)) };
  const classOf = (relation, x) => all.filter((y) => relations[relation](x, y));
  const classes = (relation) => all.map((x) => classOf(relation, x)).filter(([first], x) => first === x);
  const generated = (generators) => {
    const members = sorted([0, ...generators]);
    const more = sorted(members.flatMap((x) => members.map((y) => times(x, y))));
    return more.length === members.length ? members : generated(more);
  };
  const isDisjunctive = (subset) => {
    const contexts = (x) => all.flatMap((u) => all.map((v) => subset.includes(times(u, x, v)))).join();
    return new Set(all.map(contexts)).size === all.length;
  };
  const power = (x, exponent) => times(0, ...range(exponent).map(() => x));
  const inverses = (x) => all.filter((y) => times(x, y, x) === x && times(y, x, y) === y);
  const idempotents = all.filter((x) => times(x, x) === x);
  const regularElements = all.filter((x) => all.some((y) => times(x, y, x) === x));
  const isTrivial = (relation) => classes(relation).length === all.length;
  const properties = () => ({
    commutative: all.every((x) => all.every((y) => times(x, y) === times(y, x))),
    idempotent: idempotents.length === all.length,
    group: all.every((x) => all.some((y) => times(x, y) === 0 && times(y, x) === 0)),
    monogenic: all.some((x) => generated([x]).length === all.length),
    aperiodic: all.every((x) => power(x, all.length) === power(x, all.length + 1)),
    regular: regularElements.length === all.length,
    inverse: all.every((x) => inverses(x).length === 1),
    lTrivial: isTrivial("L"),
    rTrivial: isTrivial("R"),
    jTrivial: isTrivial("J"),
    hTrivial: isTrivial("H"),
    dTrivial: isTrivial("D"),
  });
  return {
    leftIdeal,
    rightIdeal,
    ideal,
    classOf,
    classes,
    generated,
    isDisjunctive,
    idempotents,
    regularElements,
    properties,
    leftZeros: all.filter((z) => all.every((x) => times(z, x) === z)),
    rightZeros: all.filter((z) => all.every((x) => times(x, z) === z)),
    zero: all.find((z) => all.every((x) => times(z, x) === z && times(x, z) === z)) ?? null,
  };
}
