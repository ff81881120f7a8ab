import { usage } from "./arguments.js";

/** A state of a `FiniteAutomata`. */
export class State {
  readonly name: string;
  /** For each letter, the name of the state that it leads to. A letter without a path rejects. */
  readonly paths: Readonly<Record<string, string>>;
  readonly accepting: boolean;

  constructor(name: string, paths: Readonly<Record<string, string>> = {}, accepting = false) {
    const isRecord = typeof paths === "object" && paths !== null && !(Symbol.iterator in paths);
    if (!isRecord) throw usage('give the paths of a state as in { a: "B", b: "A" }');
    this.name = String(name);
    this.paths = Object.freeze(Object.fromEntries(Object.entries(paths).map(([letter, to]) => [letter, String(to)])));
    this.accepting = Boolean(accepting);
  }
}
