import type { Leaf } from "./description.js";

/** What a name stands for. A "faulty" field has had its error, and its uses need no more. */
export type Meaning = Leaf | Scope | "faulty";

/** The names declared so far in one group. */
export class Scope {
  readonly #meanings = new Map<string, Meaning>();

  constructor(
    readonly path: readonly string[] = [],
    private readonly outer?: Scope,
  ) {}

  declare(name: string, meaning: Meaning): void {
    this.#meanings.set(name, meaning);
  }

  /** Declares a group before its fields, so that they can reach each other through its name. */
  open(name: string): Scope {
    const inner = new Scope([...this.path, name], this);
    this.declare(name, inner);
    return inner;
  }

  /** What a dotted path means in the innermost group that has it. */
  find(path: readonly string[]): Meaning | undefined {
    let meaning: Meaning | undefined = this;
    for (const name of path) meaning = meaning instanceof Scope ? meaning.#meanings.get(name) : undefined;
    return meaning ?? this.outer?.find(path);
  }
}
