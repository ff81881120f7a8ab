// Builds files in the forms that JFLAP saves. `states` is like "0 initial final, 1"; an arrow is [from, label, to].

export const EVEN_ARROWS = [
  [0, "a", 1],
  [0, "b", 0],
  [1, "a", 0],
  [1, "b", 1],
];

const parsed = (states) => states.split(", ").map((state) => state.split(" "));
const tag = (name, text) => (text === "" ? `<${name}/>` : `<${name}>${text}</${name}>`);

export function jff(type, lines) {
  const head = '<?xml version="1.0" encoding="UTF-8" standalone="no"?><!--Created with JFLAP 7.1.--><structure>';
  return [head, `\t<type>${type}</type>`, ...lines, "</structure>"].join("&#13;\n");
}

/** State n is on line 4 + n, and the arrows follow, one a line. */
export function jflap7(states = "0 initial final, 1", arrows = EVEN_ARROWS) {
  return jff("fa", [
    "<automaton>",
    ...parsed(states).map(
      ([id, ...marks], index) =>
        `<state id="${id}" name="q${id}"><x>${50 + 200 * index}.0</x><y>80.5</y>${marks.map((mark) => `<${mark}/>`).join("")}</state>`,
    ),
    ...arrows.map(
      ([from, label, to]) => `<transition><from>${from}</from><to>${to}</to>${tag("read", label)}</transition>`,
    ),
    "</automaton>",
  ]);
}

export function jflap8(states = "0 initial final, 1", arrows = EVEN_ARROWS, symbols = ["a", "b"]) {
  const named = (id) => `<name>q${id}</name><id>${id}</id>`;
  const marked = (mark) =>
    parsed(states)
      .filter((state) => !mark || state.includes(mark))
      .map(([id]) => tag("state", named(id)));
  const list = (type, items) => `<structure type="${type}">\n${items.join("\n")}</structure>`;
  const moves = arrows.map(([from, label, to]) =>
    tag("fsa_trans", tag("input", label) + tag("from", named(from)) + tag("to", named(to))),
  );
  const points = parsed(states).map(
    ([id], index) =>
      `<state_point><state>${id}</state><point><x>${50 + 200 * index}.0</x><y>80.5</y></point></state_point>`,
  );
  const automaton = list("fsa", [
    list(
      "input_alph",
      symbols.map((symbol) => tag("symbol", symbol)),
    ),
    list("final_states", marked("final")),
    list("start_state", marked("initial")),
    list("transition_set", moves),
    list("state_set", marked()),
  ]);
  const graph = list("transition_graph", [automaton, tag("state_point_map", points.join("\n"))]);
  return `<?xml version="1.0" encoding="UTF-8"?>${list("editor_panel", [graph, "<note_map/>"])}`;
}

export const jflapRegex = (pattern) => jff("re", [tag("expression", pattern)]);
