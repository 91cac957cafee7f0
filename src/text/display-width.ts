import { eastAsianWidth } from "get-east-asian-width";

/** A colour code or a hyperlink's frame, which a terminal obeys and does not show. */
// eslint-disable-next-line no-control-regex -- these sequences start with a control character
const TERMINAL_CODE = /(\x1b\[[0-?]*[ -/]*[@-~]|\x1b\][^\x07\x1b]*(?:\x07|\x1b\\))/g;

let segmenter: Intl.Segmenter | undefined;

export function withoutTerminalCodes(text: string): string {
  return text.replace(TERMINAL_CODE, "");
}

/** What a reader sees as single characters. A terminal code stays in one piece. */
export function graphemes(text: string): string[] {
  return text.split(TERMINAL_CODE).flatMap((part, order) => {
    segmenter ??= new Intl.Segmenter();
    return order % 2 === 1 ? part : Array.from(segmenter.segment(part), ({ segment }) => segment);
  });
}

/** The terminal columns that a line of text fills. */
export function displayWidth(text: string): number {
  const shown = withoutTerminalCodes(text);
  if (/^[ -~]*$/.test(shown)) return shown.length;
  return graphemes(shown).reduce((width, grapheme) => width + graphemeWidth(grapheme), 0);
}

function graphemeWidth(grapheme: string): number {
  // The emoji variation selector and the flag letters make a picture of narrow characters.
  if (/\ufe0f|[\u{1f1e6}-\u{1f1ff}]/u.test(grapheme)) return 2;
  return /^[\u0300-\u036f\u200b-\u200d]/.test(grapheme)
    ? 0
    : eastAsianWidth(grapheme.codePointAt(0) ?? 0);
}
