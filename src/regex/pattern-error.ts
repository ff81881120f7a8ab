import { Source } from "../core/diagnostics.js";
import { fault, InputError } from "../core/errors.js";

/** Something to say about one place in a pattern. */
export interface Remark {
  readonly code: string;
  readonly message: string;
  readonly offset: number;
  readonly hint?: string;
}

/** Points into the pattern alone. A reader of files moves the remark to the pattern's place in its file. */
export class PatternError extends InputError {
  constructor(
    pattern: string,
    readonly remark: Remark,
  ) {
    super(fault(remark.code, remark.message, remark.hint, new Source(undefined, pattern).place(remark.offset)));
  }
}
