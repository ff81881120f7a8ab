import { type Folder, type Item, isFolder, itemsOf } from "../folder.js";
import { blackboard } from "./blackboard.js";
import { brightspace } from "./brightspace.js";
import { canvas } from "./canvas.js";
import { gradescope } from "./gradescope.js";
import { moodle } from "./moodle.js";
import type { Claim } from "./platform.js";

/** The part of a folder that one platform named. */
export interface Download {
  readonly platform: string;
  readonly claims: readonly Claim[];
  readonly students: number;
  /** False where a student's own names could look the same by chance. */
  readonly isCertain: boolean;
}

// Canvas comes last: two numbers between underscores turn up in the others' names too.
const PLATFORMS = [gradescope, moodle, blackboard, brightspace, canvas];

/** The downloads that lie directly in a folder, and the items that belong to none. */
export function recognise(folder: Folder, mayAnswer: (item: Item) => boolean): { downloads: Download[]; rest: Item[] } {
  const downloads: Download[] = [];
  let rest = itemsOf(folder);
  for (const platform of PLATFORMS) {
    const claims = platform.claim({
      ...folder,
      folders: rest.filter(isFolder),
      files: rest.flatMap((item) => (isFolder(item) ? [] : [item])),
    });
    const students = new Set(claims.flatMap(({ submissions }) => submissions.map(({ id }) => id))).size;
    if (students === 0) continue;
    const claimed = new Set(claims.map(({ item }) => item));
    const others = rest.filter((item) => !claimed.has(item));
    const isCertain = platform !== canvas || students > 1;
    if (!isCertain && others.filter(mayAnswer).length > claims.length) continue;
    downloads.push({ platform: platform.name, claims, students, isCertain });
    rest = others;
  }
  return { downloads, rest };
}
