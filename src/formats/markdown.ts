// An indented fence is left alone: it may be part of a description.
const FENCE = /^(?:`{3,}|~{3,})([^`\n]*)$/;
const DIAGRAM_LANGUAGE = /^\s*(?:ya?ml|json|xml|jff|jflap|fae|te?xt|plain(?:text)?)?\s*$/i;
const PART_OF_A_DIAGRAM = /^[\s-]*(?:states|regex|start|accepting|strings|problems)\s*:|^\s*<structure/i;

/**
 * The content of a text's Markdown code fences, each a document of its own. The rest is blanked, so every offset
 * stays. If the prose holds part of a diagram, as when a fence is unpaired, only the fences go.
 */
export function unfenced(text: string): string {
  if (!/^(?:```|~~~)/m.test(text)) return text;
  let region: "prose" | "diagram" | "other code" = "prose";
  const lines = text.split("\n").map((line) => {
    const language = FENCE.exec(line)?.[1];
    if (language === undefined) return { line, region };
    region = region !== "prose" ? "prose" : DIAGRAM_LANGUAGE.test(language) ? "diagram" : "other code";
    return { line, region: region === "diagram" ? "opening" : "fence" };
  });
  const keepsAll = lines.some(({ line, region }) => region === "prose" && PART_OF_A_DIAGRAM.test(line));
  const first = lines.findIndex(({ region }) => region === "opening");
  return lines
    .map(({ line, region }, index) => {
      const isFence = region === "opening" || region === "fence";
      if (region === "diagram" || (!isFence && (keepsAll || first < 0))) return line;
      return (region === "opening" && index > first && !keepsAll ? "---" : "").padEnd(line.length);
    })
    .join("\n");
}
