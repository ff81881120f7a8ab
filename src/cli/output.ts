import type { Finding } from "../checking/finding.js";
import type { Diagnostic } from "../core/diagnostics.js";
import { diagnosticsText } from "../reports/diagnostic-text.js";
import { type Colors, colorsFor } from "../reports/terminal.js";

export const EXIT = { right: 0, wrong: 1, trouble: 2, interrupted: 130 } as const;

export const colors: Colors = colorsFor(process.stdout);

/** Results go to stdout. */
export function print(text: string): void {
  process.stdout.write(text);
}

/** All else goes to stderr. */
export function printNote(text: string): void {
  process.stderr.write(text);
}

export function printDiagnostics(diagnostics: readonly Diagnostic[]): void {
  if (diagnostics.length > 0) printNote(diagnosticsText(diagnostics, colorsFor(process.stderr)));
}

export function exitStatusOf(findings: readonly Finding[]): number {
  if (findings.some(({ verdict }) => verdict === "unreadable" || verdict === "undecided")) return EXIT.trouble;
  return findings.some(({ verdict }) => verdict === "wrong") ? EXIT.wrong : EXIT.right;
}
