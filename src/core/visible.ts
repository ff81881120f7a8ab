// Control characters could rewrite a screen and are not allowed in XML; direction marks could reorder a line.
const BEYOND_ASCII_CONTROLS = /[\x7f-\x9f\u061c\u200e\u200f\u2028-\u202e\u2066-\u2069\ufffe\uffff]/g;
const HIDDEN = new RegExp(`(?![\\n\\t])[\\p{Cc}\\p{Cs}]|${BEYOND_ASCII_CONTROLS.source}`, "gu");

function escaped(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Spells out the characters that act instead of showing, other than line breaks and tabs. */
export function visible(text: string): string {
  return text.replace(HIDDEN, escaped);
}

/** The same for JSON, where JSON.stringify has dealt with most of them, and the text may be huge. */
export function visibleJson(json: string): string {
  return json.replace(BEYOND_ASCII_CONTROLS, escaped);
}
