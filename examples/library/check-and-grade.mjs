// Check a diagram, then grade a class.
import { fileURLToPath } from "node:url";
import { checkDiagram, gradeClass, loadDiagrams } from "fae-grader";

const example = (path) => fileURLToPath(new URL(`../${path}`, import.meta.url));

const [diagram] = loadDiagrams(example("diagrams/slip.yml"));
const { verdict, wronglyAccepted, wronglyRejected } = checkDiagram(diagram);
console.log(verdict, wronglyAccepted, wronglyRejected);

const results = await gradeClass(example("class/assignment.yml"), [example("class/submissions")]);
for (const { id, score } of results.students) console.log(id, score);
