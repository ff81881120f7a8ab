import { counted } from "../../core/phrases.js";
import { type Markup, markup } from "../../formats/markup.js";
import type { GradedClass } from "../../grading/grade-class.js";
import { totalPoints } from "../feedback-text.js";
import { answerSection } from "./answer.js";
import { attentionSection } from "./attention-section.js";
import { CLASS_STYLE } from "./class-styles.js";
import { mistakesSection } from "./mistakes-section.js";
import { call, pageMaker } from "./page.js";
import { diagnosticList, studentName } from "./parts.js";
import type { Pictures } from "./pictures.js";
import { scoresSection } from "./scores-section.js";
import { enableCopying, enableTable, enableViewer, unfoldForPrint } from "./scripts/class-controls.js";
import { describeStep, runWord } from "./scripts/run-word.js";
import { defineWordRunner } from "./scripts/word-runner.js";
import { studentsSection } from "./students-section.js";
import { ANSWER_STYLE, BASE_STYLE } from "./styles.js";
import { workLinks } from "./work-links.js";

const page = pageMaker(
  BASE_STYLE + ANSWER_STYLE + CLASS_STYLE,
  [
    call(defineWordRunner, runWord, describeStep),
    ...[enableTable, enableViewer, enableCopying, unfoldForPrint].map((script) => call(script)),
  ].join("\n"),
);

/** The instructor's page. `pages` are the addresses of the students' own. */
export async function classPage(graded: GradedClass, pages: readonly string[], pictures: Pictures): Promise<string> {
  const { results } = graded;
  const title = results.title ?? "Grades";
  const size = `${counted(results.students.length, "student")}, ${counted(results.problems.length, "problem")}`;
  const linkTo = workLinks(results);
  return page(
    `${title}: report`,
    markup`<main>
      <header class="top">
        <div>
          <h1>${title}</h1>
          <p>${size}. For the instructor only. Students get feedback at the level <code>${results.feedback}</code>.</p>
        </div>
      </header>
      <nav aria-label="Sections">
        <a class="chip" href="#attention">To look at</a>
        <a class="chip" href="#scores">Scores</a>
        <a class="chip" href="#mistakes">Common mistakes</a>
        <a class="chip" href="#students">Students</a>
      </nav>
      ${attentionSection(results, linkTo)}
      ${scoresSection(results)}
      ${await mistakesSection(graded, linkTo, pictures)}
      ${studentsSection(results, linkTo)}
    </main>
    <dialog aria-label="A student's answers"></dialog>
    ${await storedWork(graded, pages, pictures)}`,
  );
}

/** Every answer in full, as text that `enableViewer` turns into elements when it is asked for. */
async function storedWork(
  { results, machines }: GradedClass,
  pages: readonly string[],
  pictures: Pictures,
): Promise<Markup[]> {
  const store = (id: string, content: Markup): Markup =>
    markup`<script type="text/html" id="stored-${id}">${content}</script>${"\n"}`;
  const ids = new Map<Markup, string>();
  const slotFor = (picture: Markup): Markup => {
    ids.set(picture, ids.get(picture) ?? `picture-${ids.size}`);
    return markup`<slot name="${ids.get(picture)}"></slot>`;
  };
  const sheets = [];
  for (const [number, student] of results.students.entries()) {
    const sections = [];
    for (const [index, answer] of student.answers.entries()) {
      const view = { answer, problem: results.problems[index], machine: machines.get(answer) };
      sections.push(await answerSection(view, pictures, slotFor));
    }
    const sheet = markup`<header class="top">
        <div><h1>${studentName(student)}</h1><p><a href="${pages[number]}">What the student sees</a></p></div>
        <p class="score"><b>${student.score}</b> of ${totalPoints(results)}</p>
        <button type="button" data-close autofocus>Close</button>
      </header>
      <div class="sheet">${diagnosticList(student.diagnostics)}${sections}</div>`;
    sheets.push(store(`student-${number}`, sheet));
  }
  return [...sheets, ...Array.from(ids, ([picture, id]) => store(id, picture))];
}
