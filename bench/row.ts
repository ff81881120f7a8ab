import type { Sample } from "./measure.js";

/** One line of the table. A row throws if fae and its peer give different answers. */
export interface Row {
  readonly work: string;
  readonly fae: Sample;
  /** A peer that is missing has a name and no sample. */
  readonly beside?: { readonly name: string; readonly sample: Sample | null };
  readonly target?: Target;
}

export interface Target {
  readonly timesFaster?: number;
  readonly timesAsLong?: number;
  readonly seconds?: number;
  readonly megabytes?: number;
}

/** Makes its rows, with `folder` for its files. */
export type Benchmark = (folder: string) => Row[];
