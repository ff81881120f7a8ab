import type { Command } from "commander";
import { listed } from "../../core/phrases.js";
import { gradeClass } from "../../grading/grade-class.js";
import { jsonText, safe } from "../../reports/terminal.js";
import { addLimitFlags, addPredicateFlags, GRADING_LIMITS, runOptions, type SharedFlags } from "../flags.js";
import { colors, print, printDiagnostics, printNote } from "../output.js";

interface Flags extends SharedFlags {
  out?: string;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .summary("grade a class's homework")
    .description("Grades every student's answer to every problem, and prints the class's table.")
    .argument("<assignment>", "an assignment file, or any diagram file")
    .argument("<submissions...>", "folders with a subfolder or a file for each student")
    .option("-o, --out <folder>", "write grades.csv and results.json there")
    .option("--json", "print the results as JSON, in place of the table")
    .addHelpText("after", "\nExample:\n  fae grade assignment.yml submissions --out results")
    .action(async (assignment: string, submissions: string[], flags: Flags) => {
      const results = await gradeClass(assignment, submissions, runOptions(flags));
      printDiagnostics(results.diagnostics);
      // Written first, so that a reader who closes the pipe early does not lose the files.
      const written =
        flags.out && (await import("../../reports/output-folder.js")).writeOutputFolder(flags.out, results);
      print(flags.json ? jsonText(results) : (await import("../../reports/class-text.js")).classText(results, colors));
      if (written) printNote(`\nWrote ${safe(listed(written))}.\n`);
    });
  addPredicateFlags(command);
  addLimitFlags(command, GRADING_LIMITS);
}
