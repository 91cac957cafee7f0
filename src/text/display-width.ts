import { eastAsianWidth } from "get-east-asian-width";

let segmenter: Intl.Segmenter | undefined;

/** What a reader sees as single characters. */
export function graphemes(text: string): string[] {
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The terminal columns that a line of text fills. */
export function displayWidth(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return graphemes(text).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}

function graphemeWidth(grapheme: string): number {
  // The emoji variation selector and the flag letters make a picture of narrow characters.
  if (/\ufe0f|[\u{1f1e6}-\u{1f1ff}]/u.test(grapheme)) return 2;
  return /^[\u0300-\u036f\u200b-\u200d]/.test(grapheme)
    ? 0
    : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
