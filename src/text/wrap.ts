import { displayWidth, graphemes } from "./display-width";

/**
 * Breaks text into lines of at most `width` columns, at spaces where possible. A word that is
 * longer than a line is split, except for a URL, which must stay whole to be clickable.
 */
export function wrap(text: string, width: number): string[] {
  return text.split(/\r?\n/).flatMap((paragraph) => wrapParagraph(paragraph, width));
}

function wrapParagraph(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  let line = "";
  for (const [, gap = "", word = ""] of paragraph.matchAll(/([ \t]*)([^ \t]+)/g)) {
    const pieces = displayWidth(word) > width && !word.includes("://") ? graphemes(word) : [word];
    for (const [index, piece] of pieces.entries()) {
      const longer = line + (index === 0 ? gap.replaceAll("\t", "  ") : "") + piece;
      const fits = displayWidth(longer) <= width;
      if (!fits && line !== "") lines.push(line);
      line = fits ? longer : piece;
    }
  }
  return [...lines, line];
}
