/** A file that someone handed in. */
export interface SubmittedFile {
  /** Where the instructor finds it. */
  readonly path: string;
  /** The name that the student gave it, without folders. */
  readonly name: string;
  /** Throws a FaeError if the file cannot be read, or is past the limit. */
  read(): Uint8Array;
}

export interface Submission {
  readonly id: string;
  readonly name: string;
  readonly files: readonly SubmittedFile[];
}

/** A file with no folder of its own. Its name says whose it is, once the problem's name is taken off. */
export interface LooseFile {
  readonly file: SubmittedFile;
  /** Whose it is if nothing is left of its name: the folder that it lies in. */
  readonly folder: string;
}

export interface Intake {
  readonly submissions: readonly Submission[];
  readonly loose: readonly LooseFile[];
}

/** Orders ids as people do, s2 before s10, and the same way in every locale. */
export function compareIds(left: string, right: string): number {
  const [a, b] = [sortKey(left), sortKey(right)];
  if (a !== b) return a < b ? -1 : 1;
  return left === right ? 0 : left < right ? -1 : 1;
}

function sortKey(id: string): string {
  const plain = id.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();
  return plain.replace(/\d+/g, (digits) => digits.padStart(40, "0"));
}
