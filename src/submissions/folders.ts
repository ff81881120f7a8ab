import { type Dirent, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { attempt, FaeError, fault } from "../core/errors.js";
import type { Limits } from "../core/limits.js";
import { readBytes, withFileErrors } from "../formats/files.js";
import type { Intake, LooseFile, Submission, SubmittedFile } from "./submission.js";

const LITTER = /^(\.DS_Store|\._.*|__MACOSX|Thumbs\.db|desktop\.ini|\.git|\.gitkeep)$/i;

/** Each subfolder of a given folder is a student, and each file in it, or given by itself, is loose. */
export function readFolders(paths: readonly string[], limits: Limits): Intake {
  const submissions: Submission[] = [];
  const loose: LooseFile[] = [];
  for (const path of paths) {
    if (!withFileErrors("read", path, () => statSync(path)).isDirectory()) {
      loose.push({ file: diskFile(path, limits), folder: folderName(dirname(path)) });
      continue;
    }
    for (const entry of entriesOf(path)) {
      const name = entry.name.normalize("NFC");
      const inner = join(path, entry.name);
      if (entry.isDirectory()) submissions.push({ id: name, name, files: filesUnder(inner, limits) });
      else loose.push({ file: fileAt(inner, entry, limits), folder: folderName(path) });
    }
  }
  return { submissions, loose };
}

function folderName(path: string): string {
  return basename(resolve(path)).normalize("NFC");
}

function entriesOf(folder: string): Dirent[] {
  const entries = withFileErrors("read", folder, () => readdirSync(folder, { withFileTypes: true }));
  return entries.filter(({ name }) => !LITTER.test(name)).sort((a, b) => (a.name < b.name ? -1 : 1));
}

function filesUnder(root: string, limits: Limits): SubmittedFile[] {
  const files: SubmittedFile[] = [];
  const folders = [root];
  for (const folder of folders) {
    const entries = attempt(
      () => entriesOf(folder),
      (error) => {
        files.push(refusedFile(folder, error));
        return [];
      },
    );
    for (const entry of entries) {
      if (entry.isDirectory()) folders.push(join(folder, entry.name));
      else files.push(fileAt(join(folder, entry.name), entry, limits));
    }
  }
  return files;
}

function fileAt(path: string, entry: Dirent, limits: Limits): SubmittedFile {
  if (entry.isFile()) return diskFile(path, limits);
  // A link could point at the key or at another student's work, and a pipe could block for ever.
  const what = entry.isSymbolicLink() ? "a link, which fae does not follow" : "not an ordinary file";
  return refusedFile(path, new FaeError(fault("not-a-file", `this is ${what}`, undefined, { file: path })));
}

function diskFile(path: string, limits: Limits): SubmittedFile {
  return { path, name: basename(path).normalize("NFC"), read: () => readBytes(path, limits, "maxAnswerBytes") };
}

function refusedFile(path: string, error: FaeError): SubmittedFile {
  const read = (): never => {
    throw error;
  };
  return { path, name: basename(path).normalize("NFC"), read };
}
