import fc from "fast-check";
import { expect, test } from "vitest";
import { Budget } from "../../src/core/budget.js";
import { readEntries } from "../../src/formats/read.js";
import { Pictures } from "../../src/reports/html/pictures.js";
import { tables, tableYaml } from "../support/brute-force.js";

test("pictures laid out ahead on a second thread are the same as those laid out in turn", async () => {
  const machines = fc
    .sample(tables(["a", "b"], 4), 120)
    .map((table) => readEntries(tableYaml(table), "d.yml", new Budget())[0].machine);
  const [ahead, inTurn] = [new Pictures(machines), new Pictures([])];
  for (const machine of machines) {
    const subject = { machine, letters: ["a", "b"], word: "ab", edits: [] };
    const picture = await ahead.of(subject);
    expect(picture.still.text).toContain("<svg");
    expect(picture).toEqual(await inTurn.of(subject));
  }
  ahead.close();
});
