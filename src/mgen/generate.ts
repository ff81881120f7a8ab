import { type Diagnostic, Diagnostics, type Source } from "../core/diagnostics.js";
import { InputError } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { writeMatlab } from "./matlab.js";
import { writePython } from "./python.js";
import { readDescription } from "./read-description.js";

const WRITERS = { matlab: writeMatlab, python: writePython };

export type TargetLanguage = keyof typeof WRITERS;
export const TARGET_LANGUAGES = Object.keys(WRITERS) as readonly TargetLanguage[];

/** The code that reads the data files that `source` describes. A faulty description throws an InputError. */
export function generateReader(
  source: Source,
  language: TargetLanguage,
  limits: Limits,
): { code: string; warnings: Diagnostic[] } {
  const diagnostics = new Diagnostics(source);
  // Without its folders, so that the code is the same wherever it is generated.
  const file = source.file?.split(/[/\\]/).at(-1);
  const code = WRITERS[language](readDescription(diagnostics, limits), file, diagnostics);
  if (diagnostics.errorCount > 0) throw new InputError(diagnostics.all);
  return { code, warnings: diagnostics.all };
}
