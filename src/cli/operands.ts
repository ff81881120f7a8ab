// The operands of the commands that work on languages, and the flags that say how to read them.
import { type Command, InvalidArgumentError, Option } from "commander";
import { Budget } from "../core/budget.js";
import { enforce, type Limits, limitsFrom } from "../core/limits.js";
import { loadOperands, type Operand } from "../formats/operands.js";
import { splitLetters } from "../formats/yaml/read-language.js";
import { SYNTAX_CHOICES, type SyntaxChoice } from "../regex/readings.js";
import { addLimitFlags, INPUT_LIMITS } from "./flags.js";
import { printDiagnostics } from "./output.js";

export const OPERAND_HELP = 'a file, file.yml#name, "-" for standard input, re:PATTERN or rlsm:TEXT';

export interface OperandFlags extends Partial<Limits> {
  alphabet?: string[];
  syntax?: SyntaxChoice;
}

/** Adds `--alphabet`, `--syntax` and the limits on input. */
export function addOperandFlags(command: Command): void {
  command
    .option("--alphabet <letters>", "the letters, as in a,b (default: those that the operands name)", readAlphabet)
    .addOption(new Option("--syntax <syntax>", "the syntax of patterns (default: auto)").choices(SYNTAX_CHOICES));
  addLimitFlags(command, INPUT_LIMITS);
}

function readAlphabet(text: string): string[] {
  const letters = [...new Set(splitLetters(text.normalize("NFC")))];
  if (letters.length > 0) return letters;
  throw new InvalidArgumentError("Give the letters with commas between them, as in a,b.");
}

// What one command has built on purpose is no slip when the next one reads it.
const SLIPS = ["missing-arrow", "unreachable-state", "no-accepting-state"];

/** Reads a command's operands and prints their warnings. The budget is for the rest of the command's work. */
export function readOperands(texts: readonly string[], flags: OperandFlags): { operands: Operand[]; budget: Budget } {
  const budget = new Budget(limitsFrom(flags));
  enforce(budget.limits, "maxLetters", flags.alphabet?.length ?? 0);
  const operands = loadOperands(texts, { alphabet: flags.alphabet, syntax: flags.syntax ?? "auto", budget });
  for (const [index, { warnings }] of operands.entries()) {
    printDiagnostics(warnings.filter(({ code }) => texts[index] !== "-" || !SLIPS.includes(code)));
  }
  return { operands, budget };
}
