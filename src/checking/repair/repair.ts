import { equivalent } from "../../automata/equivalent.js";
import { overAlphabet } from "../../automata/over-alphabet.js";
import { Budget } from "../../core/budget.js";
import type { Source } from "../../core/diagnostics.js";
import type { Limits } from "../../core/limits.js";
import { counted } from "../../core/phrases.js";
import { type Diagram, diagramToTable } from "../../formats/diagram.js";
import type { Repair } from "../finding.js";
import { applyEdits, drawnOf, editsOf } from "./edits.js";
import type { Goal } from "./labelling.js";
import { cheapestLabelling } from "./search.js";

// Past this, a list of edits is only a copy of a huge key.
const MOST_EDITS = 2000;

/** The fewest edits that make a wrong, deterministic diagram accept the goal's language. Null if they are too many. */
export function repair(
  diagram: Diagram,
  goal: Goal,
  source: Source,
  maxStates: number | null,
  limits: Limits,
): Repair | null {
  const drawn = drawnOf(diagram, goal);
  const { labels, cost, exact } = cheapestLabelling(drawn, goal, limits.maxRepairSteps);
  if (cost > MOST_EDITS) return null;
  const edits = editsOf(diagram, drawn, goal, labels, source);

  const { alphabet } = goal.key;
  const budget = new Budget(limits);
  const repaired = applyEdits(diagram, edits, alphabet);
  if (
    edits.length !== cost ||
    !equivalent(overAlphabet(diagramToTable(repaired, budget).dfa, alphabet, budget), goal.key)
  ) {
    throw new Error("a repair failed its own check");
  }
  if (maxStates === null || repaired.states.length <= maxStates) return { exact, edits };
  const note = `This leaves ${counted(repaired.states.length, "state")}, but the most allowed is ${maxStates}, so some must also be merged or removed.`;
  return { exact, edits, note };
}
