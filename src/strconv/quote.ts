// Writes text as a string or character literal of the Go language, with the escapes that Go's
// `strconv` package uses. A string literal has double quotes, as in "a\tb". A character literal has
// single quotes around one character, as in 'a'. "Rune" is Go's word for a Unicode code point.

import { ESCAPE_LETTERS, ESCAPED_CONTROLS, isValidRune } from "./read-quoted-character";

/** A test of one code point, such as `isPrint`. */
type RuneTest = (rune: number) => boolean;

/**
 * Whether the code point `rune` is printable: a letter, mark, number, punctuation character, symbol
 * or the ASCII space. `quote` escapes every character that is not printable.
 */
export function isPrint(rune: number): boolean {
  return rune === 0x20 || (isValidRune(rune) && /[^\p{C}\p{Z}]/u.test(String.fromCodePoint(rune)));
}

/**
 * Whether the code point `rune` passes `isPrint` or is a Unicode space, such as the no-break space.
 */
export function isGraphic(rune: number): boolean {
  return isPrint(rune) || (isValidRune(rune) && /\p{Zs}/u.test(String.fromCodePoint(rune)));
}

/**
 * Writes `text` as a Go string literal in double quotes. Characters that are not printable are
 * escaped, so the result is safe to show in a terminal. `unquote` reverses it.
 *
 * @example
 * ```ts
 * import { quote } from "argform/strconv";
 *
 * console.log(quote("café\n")); // "café\n"
 * ```
 */
export function quote(text: string): string {
  return writeLiteral(text, '"', isPrint);
}

/**
 * Writes `text` as a Go string literal that contains only printable ASCII: `é` becomes `"\u00e9"`.
 */
export function quoteToASCII(text: string): string {
  return writeLiteral(text, '"', isPrintableASCII);
}

/**
 * Writes `text` as a Go string literal. Unlike `quote`, it does not escape Unicode spaces, such as
 * the no-break space.
 */
export function quoteToGraphic(text: string): string {
  return writeLiteral(text, '"', isGraphic);
}

/**
 * Writes one code point as a Go character literal in single quotes: 97 becomes `'a'`. A character
 * that is not printable is escaped. An invalid code point is written as U+FFFD.
 */
export function quoteRune(rune: number): string {
  return writeLiteral(runeText(rune), "'", isPrint);
}

/**
 * Writes one code point as a Go character literal that contains only printable ASCII: 233 becomes
 * `'\u00e9'`.
 */
export function quoteRuneToASCII(rune: number): string {
  return writeLiteral(runeText(rune), "'", isPrintableASCII);
}

/**
 * Writes one code point as a Go character literal. Unlike `quoteRune`, it does not escape Unicode
 * spaces, such as the no-break space.
 */
export function quoteRuneToGraphic(rune: number): string {
  return writeLiteral(runeText(rune), "'", isGraphic);
}

/**
 * Whether `text` can be written on one line as a raw Go string, which has backquotes and no
 * escapes. Returns false if `text` contains a backquote, an ASCII control character other than tab,
 * a byte-order mark or a lone surrogate.
 */
export function canBackquote(text: string): boolean {
  return !/[^\t -~\x80-\u{10ffff}]|[`\ufeff\ud800-\udfff]/u.test(text);
}

function isPrintableASCII(rune: number): boolean {
  return rune >= 0x20 && rune < 0x7f;
}

function runeText(rune: number): string {
  return String.fromCodePoint(isValidRune(rune) ? rune : 0xfffd);
}

function writeLiteral(text: string, quoteMark: string, staysUnescaped: RuneTest): string {
  const body = text.replace(/[^ -~]|["'\\]/gu, (character) => {
    if (character === quoteMark || character === "\\") return `\\${character}`;
    const rune = character.codePointAt(0) ?? 0;
    return staysUnescaped(rune) ? character : `\\${escapeFor(character, rune)}`;
  });
  return quoteMark + body + quoteMark;
}

/** The text after the backslash in the escape for a character, such as `n`, `x1b` or `u00a0`. */
function escapeFor(character: string, rune: number): string {
  const hex = rune.toString(16);
  if (rune > 0xffff) return `U${hex.padStart(8, "0")}`;
  if (rune > 0x7f) return `u${hex.padStart(4, "0")}`;
  return ESCAPE_LETTERS[ESCAPED_CONTROLS.indexOf(character)] ?? `x${hex.padStart(2, "0")}`;
}
