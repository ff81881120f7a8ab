import { join } from "node:path";
import { gradeClass } from "../../src/index.js";
import { tableYaml } from "./brute-force.js";
import { folderWith } from "./run.js";

/** An assignment with one problem, q1, of 10 points over a and b. `lines` hold its key and its rules. */
export function problem(...lines) {
  return `problems:\n  - name: q1\n    points: 10\n    language: a, b\n${lines.map((line) => `    ${line}\n`).join("")}`;
}

/** Grades the folder `in` of `files` with their `key.yml`. */
export function grade(files, options = {}) {
  const folder = folderWith(files);
  return gradeClass(join(folder, "key.yml"), [join(folder, "in")], options);
}

/** The result of one student's q1.yml. */
export async function gradeOne(key, answer, files = {}, options = {}) {
  return (await grade({ "key.yml": key, "in/s1/q1.yml": answer, ...files }, options)).students[0].answers[0];
}

/** Grades each table as one student's answer, with a table as the key. `lines` are the problem's other keys. */
export async function gradeTables(key, answers, lines = "", options = {}) {
  const files = Object.fromEntries(answers.map((table, index) => [`in/s${index}/q1.yml`, tableYaml(table)]));
  const { students } = await grade(
    { "key.yml": `name: q1\npoints: 100\n${tableYaml(key)}${lines}`, ...files },
    options,
  );
  return students.map(({ answers: [answer] }) => answer);
}
