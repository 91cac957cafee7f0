import { eastAsianWidth } from "get-east-asian-width";

/** Matches an ANSI escape sequence, such as a colour or the start or end of a hyperlink. */
// eslint-disable-next-line no-control-regex -- these sequences start with a control character
const TERMINAL_CODE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

let segmenter: Intl.Segmenter | undefined;

/** Removes ANSI escape sequences, such as colours, and keeps the visible text. */
export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODE, "");
}

/**
 * Splits text into what a reader sees as single characters, so an emoji or a letter with an accent
 * is one item. An ANSI escape sequence is also one item.
 */
export function graphemes(text: string): string[] {
  return text.split(TERMINAL_CODE).flatMap((part, index) => {
    segmenter ??= new Intl.Segmenter();
    // The pattern has a capturing group, so `split` puts the escape sequences at odd indexes.
    return index % 2 === 1 ? part : Array.from(segmenter.segment(part), ({ segment }) => segment);
  });
}

/**
 * Returns how many terminal columns a line of text fills. A wide character such as 世 fills two, and
 * an ANSI escape sequence fills none.
 */
export function displayWidth(text: string): number {
  const shown = withoutTerminalCodes(text);
  if (/^[ -~]*$/.test(shown)) return shown.length;
  return graphemes(shown).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}

function graphemeWidth(grapheme: string): number {
  // Country flags, and characters with the emoji variation selector, are drawn as wide emoji.
  if (/\ufe0f|[\u{1f1e6}-\u{1f1ff}]/u.test(grapheme)) return 2;
  // Combining accents and zero-width characters fill no column.
  return /^[\u0300-\u036f\u200b-\u200d]/.test(grapheme)
    ? 0
    : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
