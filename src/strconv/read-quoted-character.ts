// Decodes one character of a string literal ("abc") or character literal ('a') of the Go language.
// Besides escapes such as `\n`, Go has escapes for a Unicode code point (`\u00e9`, `\U0001f600`),
// and escapes for a single byte of UTF-8, in hexadecimal (`\xff`) or octal (`\377`).

/** The letters of the escapes `\a`, `\b` and so on, in the order of `ESCAPED_CONTROLS`. */
export const ESCAPE_LETTERS = "abfnrtv";
/** The control character that each of `ESCAPE_LETTERS` stands for. */
export const ESCAPED_CONTROLS = "\x07\b\f\n\r\t\v";

/** One decoded character or escape from a Go string or character literal. */
export interface QuotedCharacter {
  /** A code point, or one byte if it was written as `\xff` or `\377`. */
  readonly value: number;
  /**
   * True if `value` is a code point that must be encoded as UTF-8, as for `é` and `\u00e9`. False
   * if `value` is already one byte of UTF-8, as for `a`, `\n` and `\xff`.
   */
  readonly multibyte: boolean;
  /** The index just after the character or escape. */
  readonly end: number;
}

/** Whether a number is a valid "rune", Go's word for a Unicode code point. Surrogates are not. */
export function isValidRune(rune: number): boolean {
  const surrogate = rune >= 0xd800 && rune <= 0xdfff;
  return Number.isInteger(rune) && rune >= 0 && rune <= 0x10ffff && !surrogate;
}

/**
 * Decodes the character or escape at index `start` of a Go literal. `quote` is the quotation mark
 * around the literal. Returns undefined at the end of the text, at an unescaped `quote`, and for an
 * invalid escape.
 */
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

/** The value of a valid escape, given without its backslash: `n`, `377`, `xff` or `u00e9`. */
function escapeValue(escape: string): number {
  if (/^\d/.test(escape)) return Number.parseInt(escape, 8);
  if (escape.length > 1) return Number.parseInt(escape.slice(1), 16);
  return (ESCAPED_CONTROLS[ESCAPE_LETTERS.indexOf(escape)] ?? escape).charCodeAt(0);
}
