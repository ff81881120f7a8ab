import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "./support/run.js";

const LAYERS = [
  "core",
  "automata",
  "regex",
  "monoid",
  "formats",
  "checking",
  "submissions",
  "grading",
  "reports",
  "mgen",
  "library",
  "index.ts",
  "cli",
];
const PORTABLE = ["core", "automata", "regex", "monoid"];

const SRC = join(ROOT, "src");
const sources = readdirSync(SRC, { recursive: true })
  .filter((path) => path.endsWith(".ts"))
  .map((path) => {
    const text = readFileSync(join(SRC, path), "utf8");
    const imports = Array.from(text.matchAll(/(?:from |import\()"([^"]+)"/g), (match) => match[1]);
    const layers = imports
      .filter((name) => name.startsWith("."))
      .map((name) => relative(SRC, join(SRC, dirname(path), name)).split(sep)[0]);
    return { path, layer: path.split(sep)[0], text, imports, layers };
  });

test("a folder imports only from the folders before it", () => {
  expect(sources.filter(({ layer }) => !LAYERS.includes(layer)).map(({ path }) => path)).toEqual([]);
  const upward = sources.filter(({ layer, layers }) =>
    layers.some((used) => LAYERS.indexOf(used) > LAYERS.indexOf(layer)),
  );
  expect(upward.map(({ path }) => path)).toEqual([]);
});

test("mgen imports core alone", () => {
  const strays = sources.filter(
    ({ layer, layers }) => layer === "mgen" && layers.some((used) => used !== "mgen" && used !== "core"),
  );
  expect(strays.map(({ path }) => path)).toEqual([]);
});

test("the theory uses no Node API", () => {
  const usesNode = ({ imports, text }) =>
    imports.some((name) => name.startsWith("node:")) || /\b(Buffer|process)\.\w/.test(text);
  expect(
    sources.filter((source) => PORTABLE.includes(source.layer) && usesNode(source)).map(({ path }) => path),
  ).toEqual([]);
});
