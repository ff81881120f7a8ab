import type { Alphabet } from "../../core/alphabet.js";
import type { Budget } from "../../core/budget.js";
import type { Diagnostics } from "../../core/diagnostics.js";
import { enforce } from "../../core/limits.js";
import { quoted } from "../../core/phrases.js";
import { readWord } from "../../core/word.js";
import type { SyntaxChoice } from "../../regex/readings.js";
import type { WrittenLanguage } from "../assignment-file.js";
import type { Expectation } from "../entry.js";
import { readKeyRegex } from "../read-regex.js";
import { type Fields, isFirst } from "./fields.js";
import { readStates } from "./read-states.js";
import type { entrySchema } from "./schema.js";
import { itemsOf, type Node, type Text } from "./tree.js";
import { readExpectation } from "./vocabulary.js";

type LanguageFields = Fields<Omit<typeof entrySchema.shape, "type">>;

/** What a diagram file's entry and an assignment's problem share: the letters, and the ways to give a language. */
export function readLanguage(
  fields: LanguageFields,
  report: Diagnostics,
  budget: Budget,
  defaultSyntax: SyntaxChoice = "auto",
): WrittenLanguage {
  const language = fields.node("language");
  const declared = language && readAlphabet(language, report);
  enforce(budget.limits, "maxLetters", declared?.length ?? 0);
  const diagram = readStates(fields, { declared, allowForeign: false, report, budget });
  const pattern = fields.text("regex");
  const syntax = fields.value("regexSyntax") ?? defaultSyntax;
  const regex = pattern ? readKeyRegex(pattern, declared, diagram?.alphabet, { syntax, report, budget }) : null;
  const alphabet = declared ?? regex?.alphabet ?? diagram?.alphabet ?? [];
  return {
    alphabet,
    declared: declared !== undefined,
    diagram: diagram && { ...diagram, alphabet },
    regex,
    strings: readStrings(fields.node("strings"), alphabet, report),
    predicate: fields.text("predicate") ?? null,
  };
}

/** The letters of `a, b`, `a b` or `{a, b}`. */
export function splitLetters(text: string): string[] {
  const bare = /^\{[^\s,].*\}$|^\{\s+[^\s,}].*\}$/s.test(text) ? text.slice(1, -1) : text;
  return bare.split(/[\s,]+/).filter((letter) => letter !== "");
}

function readAlphabet(node: Node, report: Diagnostics): Alphabet {
  const letters = new Set<string>();
  const parts = node.kind === "map" ? node.pairs.map(({ key }) => key) : itemsOf(node);
  for (const part of parts.filter((each) => each.kind === "text")) {
    // In a list, one character is a letter even if it is a comma or a space.
    for (const letter of part !== node && part.text.length === 1 ? [part.text] : splitLetters(part.text)) {
      if (letters.has(letter))
        report.warning("repeated-letter", `the letter ${quoted(letter)} is listed twice`, part.offset);
      letters.add(letter);
    }
  }
  return [...letters];
}

function readStrings(node: Node | undefined, alphabet: Alphabet, report: Diagnostics): Expectation[] {
  const seen = new Map<string, Text>();
  return (node?.kind === "map" ? node.pairs : []).flatMap(({ key, value }) => {
    const expected = value.kind === "text" ? readExpectation(value.text) : undefined;
    if (!isFirst(key.text, key, seen, "word", report) || expected === undefined) return [];
    return [{ letters: readWord(alphabet, key.text), expected, offset: key.offset }];
  });
}
