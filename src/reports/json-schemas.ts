// The JSON Schemas of schemas/, for editors and for other programs.
import * as z from "zod/mini";
import { VERDICTS } from "../checking/finding.js";
import { assignmentSchema, entrySchema, problemSchema } from "../formats/yaml/schema.js";
import { type Results, VIOLATIONS } from "../grading/results.js";

const word = z.nullable(z.string());

const diagnostic = z.object({
  severity: z.enum(["error", "warning"]),
  code: z.string(),
  message: z.string(),
  hint: z.optional(z.string()),
  file: z.optional(z.string()),
  line: z.optional(z.number()),
  column: z.optional(z.number()),
  excerpt: z.optional(z.object({ text: z.string(), caret: z.number() })),
});

const trace = z.object({
  word: z.string(),
  expected: z.boolean(),
  accepted: z.boolean(),
  path: z.array(z.string()),
  note: z.optional(z.string()),
});

const edit = z.union([
  z.object({ kind: z.literal("redirect"), state: z.string(), letter: z.string(), to: z.nullable(z.string()) }),
  z.object({ kind: z.enum(["toggle", "start", "add"]), state: z.string() }),
]);

const answer = z.object({
  problem: z.string(),
  file: z.nullable(z.string()),
  score: z.number(),
  violations: z.array(z.enum(VIOLATIONS)),
  verdict: z.enum(VERDICTS),
  evidence: z.nullable(z.enum(["proof", "tests"])),
  wronglyAccepted: word,
  wronglyRejected: word,
  counterexamples: z.array(trace),
  tested: z.nullable(z.object({ words: z.number(), seed: z.nullable(z.number()) })),
  repair: z.nullable(z.object({ exact: z.boolean(), edits: z.array(edit) })),
  diagnostics: z.array(diagnostic),
});

const student = z.object({
  id: z.string(),
  name: z.string(),
  score: z.number(),
  answers: z.array(answer),
  diagnostics: z.array(diagnostic),
});

export const resultsSchema = z.object({
  version: z.literal(1),
  title: z.nullable(z.string()),
  problems: z.array(z.object({ name: z.string(), points: z.number() })),
  mistakes: z.array(z.object({ problem: z.string(), students: z.array(z.string()) })),
  students: z.array(student),
  diagnostics: z.array(diagnostic),
}) satisfies z.ZodMiniType<Results>;

/** By file name. Results allow further fields, since later versions may add some. */
export function jsonSchemas(): Record<string, unknown> {
  const publish = (title: string, schema: z.ZodMiniType, io: "input" | "output"): unknown => ({
    title,
    ...z.toJSONSchema(schema, { target: "draft-7", reused: "ref", io }),
  });
  return {
    "diagram.schema.json": publish("fae diagram file", z.union([z.array(entrySchema), entrySchema]), "output"),
    "assignment.schema.json": publish(
      "fae assignment",
      z.union([assignmentSchema, z.array(problemSchema), problemSchema]),
      "output",
    ),
    "results.schema.json": publish("fae results", resultsSchema, "input"),
  };
}
