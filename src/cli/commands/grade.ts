import type { Command } from "commander";
import { listed } from "../../core/phrases.js";
import { gradeSubmissions, type OnProgress } from "../../grading/grade-class.js";
import type { Results } from "../../grading/results.js";
import { jsonText, safe } from "../../reports/terminal.js";
import { addLimitFlags, addPredicateFlags, GRADING_LIMITS, runOptions, type SharedFlags } from "../flags.js";
import { colors, print, printDiagnostics, printNote } from "../output.js";
import { Progress } from "../progress.js";

interface Flags extends SharedFlags {
  out?: string;
  html: boolean;
  json?: boolean;
}

export function define(command: Command): void {
  command
    .summary("grade a class's homework")
    .description("Grades every student's answer to every problem, and prints the class's table.")
    .argument("<assignment>", "an assignment file, or any diagram file")
    .argument("<submissions...>", "folders with a subfolder or a file for each student")
    .option("-o, --out <folder>", "write grades.csv, results.json, report.html and feedback/ there")
    .option("--no-html", "with --out, leave out the web pages")
    .option("--json", "print the results as JSON, in place of the table")
    .addHelpText("after", "\nExample:\n  fae grade assignment.yml submissions --out results")
    .action(async (assignment: string, submissions: string[], flags: Flags) => {
      const progress = new Progress();
      const grade = async (): Promise<{ results: Results; written: string[] | null }> => {
        const graded = await gradeSubmissions(assignment, submissions, runOptions(flags), (done, total) =>
          progress.update("Students graded", done, total),
        );
        if (flags.out === undefined) return { results: graded.results, written: null };
        // Written before anything is printed, so that a reader who closes the pipe early does not lose the files.
        const { writeOutputFolder } = await import("../../reports/output-folder.js");
        const onProgress: OnProgress = (done, total) => progress.update("Pages written", done, total);
        return {
          results: graded.results,
          written: await writeOutputFolder(flags.out, graded, { html: flags.html, onProgress }),
        };
      };
      const { results, written } = await grade().finally(() => progress.clear());
      printDiagnostics(results.diagnostics);
      print(flags.json ? jsonText(results) : (await import("../../reports/class-text.js")).classText(results, colors));
      if (written) printNote(`\nWrote ${safe(listed(written))}.\n`);
    });
  addPredicateFlags(command);
  addLimitFlags(command, GRADING_LIMITS);
}
