import type { Diagnostics } from "../core/diagnostics.js";
import { fieldsOf, type Group } from "./description.js";
import { memberNames, type NameRules, type Names, uniqueNames } from "./names.js";

const KEYWORDS = `False None True and as assert async await break class continue def del elif else except finally for
  from global if import in is lambda nonlocal not or pass raise return try while with yield`.split(/\s+/);

const RULES: NameRules = {
  language: "Python",
  // A dataclass would take the method mro, which every class has, for the field's default.
  reserved: new Set([...KEYWORDS, "mro"]),
  allowed: /^(?!__)/,
  rule: "Python changes a name that starts with __, or has a variant of a letter such as the micro sign",
};

/** The names that the generated code itself relies on. */
const GLOBALS = ["BOM_UTF16_BE", "BOM_UTF16_LE", "Decimal", "Path", "Union", "ValueError", "_DataFile"];
const LOCALS = ["data", "fname", "i", "float", "int", "list", "min", "range"];

export interface PythonNames {
  readonly member: Names;
  readonly dataclass: Names;
  /** The variable that holds a field until its dataclass is built. */
  readonly local: Names;
}

export function pythonNames(root: Group, diagnostics: Diagnostics): PythonNames {
  const fields = fieldsOf(root);
  const groups = fields.filter(({ kind }) => kind === "group");
  const dataclass = uniqueNames(groups, className, new Set([...KEYWORDS, ...GLOBALS]));
  const taken = new Set([...KEYWORDS, ...GLOBALS, ...LOCALS, ...groups.map(dataclass)]);
  const local = uniqueNames(fields.slice(1), (words) => words.join("_").normalize("NFKC"), taken);
  return { member: memberNames(root, RULES, diagnostics), dataclass, local };
}

function className(words: readonly string[]): string {
  const name = words.join("_").replace(/(?:^|_)+(.?)/gu, (_, first: string) => first.toUpperCase());
  return /^\p{XID_Start}/u.test(name) ? name.normalize("NFKC") : `Group${name}`;
}
