// The front door of the formats: each function takes a file's content, whatever its format.
import type { Budget } from "../core/budget.js";
import type { AssignmentFile } from "./assignment-file.js";
import { decode } from "./decode.js";
import type { BrokenEntry, Draft, Entry } from "./entry.js";
import { readYamlDrafts } from "./yaml/read-answer.js";
import { readYamlAssignment } from "./yaml/read-assignment.js";
import { readYamlEntries } from "./yaml/read-entry.js";

type Content = Uint8Array | string;

/** The entries of a diagram file, read strictly. Throws if the file as a whole cannot be read. */
export function readEntries(content: Content, file: string | undefined, budget: Budget): (Entry | BrokenEntry)[] {
  return readYamlEntries(decode(content, file), budget);
}

/** The entries of a student's file, read leniently. Throws if the file as a whole cannot be read. */
export function readDrafts(content: Content, file: string, budget: Budget): Draft[] {
  return readYamlDrafts(decode(content, file), budget);
}

/** Throws with all of the file's errors. */
export function readAssignment(content: Content, file: string, budget: Budget): AssignmentFile {
  return readYamlAssignment(decode(content, file), budget);
}

/** Whether a file that is named for no problem could still be an answer. `content` is called only if need be. */
export function isReadableFormat(file: string, content: () => Content): boolean {
  if (/\.(ya?ml|json)$/i.test(file)) return true;
  const untyped = /\.txt$/i.test(file) || !/\.\w{1,8}$/.test(file);
  return untyped && /^[\s-]*(states|regex)\s*:/im.test(decode(content(), file).text);
}
