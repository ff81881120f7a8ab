import { mkdirSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { withFileErrors } from "../formats/files.js";
import type { Results } from "../grading/results.js";
import { gradesCsv } from "./grades-csv.js";
import { jsonText } from "./terminal.js";

/** Writes the files of `--out`, and returns their paths. */
export function writeOutputFolder(folder: string, results: Results): string[] {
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
