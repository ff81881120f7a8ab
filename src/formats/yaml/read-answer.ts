import type { Budget } from "../../core/budget.js";
import { Diagnostics, type Source } from "../../core/diagnostics.js";
import { attempt, InputError } from "../../core/errors.js";
import type { Limits } from "../../core/limits.js";
import type { Answer, Draft, Question } from "../entry.js";
import { lintAnswer } from "../lint.js";
import type { Machine } from "../machine.js";
import { readAnswerRegex } from "../read-regex.js";
import { readFields } from "./fields.js";
import { reportLostKeys, reportLostStates } from "./lost-keys.js";
import { parseYaml } from "./parse.js";
import { entryNodes, isEntry, nameOf, reportNoMachine } from "./read-entry.js";
import { patternOf } from "./read-language.js";
import { readStates } from "./read-states.js";
import { machineSchema } from "./schema.js";
import { isBlank, type Mapping, type Node } from "./tree.js";
import { isHeading, withoutUngraded } from "./ungraded.js";
import { foldKey } from "./vocabulary.js";

// Only the automaton is graded, so nothing else in an answer can make it unreadable, or make fae do anything.
const NOT_GRADED = ["name", "description", "language", "type", "strings", "predicate"];
const DIAGRAM_KEYS = ["states", "start", "accepting"];
const REGEX_KEYS = ["regex", "regexsyntax"];

export function readYamlDrafts(source: Source, budget: Budget): Draft[] {
  const documents = parseAnswer(source, budget.limits);
  if (documents.length > 1 && isHeading(documents[0])) documents.shift();
  return entryNodes(documents, source).map((node) => ({
    name: nameOf(node),
    read: (question) => readAnswer(node, question, new Diagnostics(source), budget.forAnswer()),
  }));
}

/** Bad YAML in a part that is not graded costs nothing. Any other is reported as it was typed. */
function parseAnswer(source: Source, limits: Limits): Node[] {
  const parse = (text: Source): Node[] => parseYaml(text, limits, "maxAnswerBytes");
  return attempt(
    () => parse(source),
    (error) => {
      const rest = error instanceof InputError && withoutUngraded(source);
      const nodes =
        rest &&
        attempt(
          () => parse(rest),
          () => null,
        );
      if (nodes) return nodes;
      throw error;
    },
  );
}

function readAnswer(node: Node, question: Question, report: Diagnostics, budget: Budget): Answer {
  const readings = isEntry(node, report) ? readMachines(node, question, report, budget) : [];
  if (readings.length === 0) reportNoMachine(node, report);
  if (report.errorCount > 0) throw new InputError(report.all);
  lintAnswer(readings[0], question, report);
  return { readings, source: report.source, warnings: report.all };
}

function readMachines(node: Mapping, { alphabet, type }: Question, report: Diagnostics, budget: Budget): Machine[] {
  const has = (key: string): boolean =>
    node.pairs.some((pair) => foldKey(pair.key.text) === key && !isBlank(pair.value));
  // A student may check a diagram against a regex, and hand in both: the one that was asked for is the answer.
  const isRegex = !has("states") || (type === "regex" && has("regex"));
  const ignored = [...NOT_GRADED, ...(isRegex ? DIAGRAM_KEYS : REGEX_KEYS)];
  const fields = readFields(node, machineSchema, report, { unknownKey: "warning", ignored });
  if (!isRegex) {
    const diagram = readStates(fields, { declared: alphabet, allowForeign: true, report, budget });
    if (diagram) reportLostKeys(node, diagram, report);
    return diagram ? [diagram] : [];
  }
  const pattern = patternOf(fields, alphabet, report);
  if (pattern && type !== "regex") reportLostStates(node, report);
  const syntax = fields.value("regexSyntax") ?? "auto";
  return pattern ? readAnswerRegex(pattern, alphabet, { syntax, report, budget }) : [];
}
