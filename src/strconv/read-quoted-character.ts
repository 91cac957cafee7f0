export const ESCAPE_LETTERS = "abfnrtv";
export const ESCAPED_CONTROLS = "\x07\b\f\n\r\t\v";

export interface QuotedCharacter {
  /** A code point, or a single byte when it was written in hex or octal. */
  readonly value: number;
  /** False for ASCII and for a single byte. */
  readonly multibyte: boolean;
  readonly end: number;
}

/** Whether `rune` is a Unicode code point other than a surrogate. */
export function isValidRune(rune: number): boolean {
  const surrogate = rune >= 0xd800 && rune <= 0xdfff;
  return Number.isInteger(rune) && rune >= 0 && rune <= 0x10ffff && !surrogate;
}

/** Reads one character or escape at `start`, inside a Go literal delimited by `quote`. */
export function readQuotedCharacter(
  text: string,
  start: number,
  quote: string,
): QuotedCharacter | undefined {
  const first = text.codePointAt(start);
  if (first === undefined || (text[start] === quote && /['"]/.test(quote))) return undefined;
  if (text[start] !== "\\") {
    const end = start + (first > 0xffff ? 2 : 1);
    return isValidRune(first) ? { value: first, multibyte: first > 0x7f, end } : undefined;
  }
  const escape =
    /^(?:[abfnrtv\\'"]|[0-3][0-7]{2}|x[\da-fA-F]{2}|u[\da-fA-F]{4}|U[\da-fA-F]{8})/.exec(
      text.slice(start + 1, start + 10),
    )?.[0];
  if (escape === undefined || (/['"]/.test(escape) && escape !== quote)) return undefined;
  const value = escapeValue(escape);
  const end = start + 1 + escape.length;
  return isValidRune(value) ? { value, multibyte: /^u/i.test(escape), end } : undefined;
}

function escapeValue(escape: string): number {
  if (/^\d/.test(escape)) return Number.parseInt(escape, 8);
  if (escape.length > 1) return Number.parseInt(escape.slice(1), 16);
  return (ESCAPED_CONTROLS[ESCAPE_LETTERS.indexOf(escape)] ?? escape).charCodeAt(0);
}
