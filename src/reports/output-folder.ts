import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withFileErrors } from "../formats/files.js";
import type { GradedClass, OnProgress } from "../grading/grade-class.js";
import { gradesCsv } from "./grades-csv.js";
import { jsonText } from "./terminal.js";

/** Writes the files of `--out`, and returns their paths. */
export async function writeOutputFolder(
  folder: string,
  { results }: GradedClass,
  _options: { html: boolean; onProgress: OnProgress },
): Promise<string[]> {
  withFileErrors("write", folder, () => mkdirSync(folder, { recursive: true }));
  const files = { "grades.csv": gradesCsv(results), "results.json": jsonText(results) };
  return Object.entries(files).map(([name, text]) => {
    const path = join(folder, name);
    // Written aside and then renamed, so that an interrupted run leaves the last good file.
    withFileErrors("write", path, () => {
      writeFileSync(`${path}.part`, text);
      renameSync(`${path}.part`, path);
    });
    return path;
  });
}
