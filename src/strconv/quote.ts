import { ESCAPE_LETTERS, ESCAPED_CONTROLS, isValidRune } from "./read-quoted-character";

type RuneTest = (rune: number) => boolean;

/** Whether `rune` is a letter, mark, number, punctuation, symbol or the ASCII space. */
export function isPrint(rune: number): boolean {
  return rune === 0x20 || (isValidRune(rune) && /[^\p{C}\p{Z}]/u.test(String.fromCodePoint(rune)));
}

/** Whether `rune` is printable or one of Unicode's spaces. */
export function isGraphic(rune: number): boolean {
  return isPrint(rune) || (isValidRune(rune) && /\p{Zs}/u.test(String.fromCodePoint(rune)));
}

/** A double-quoted Go literal, with escapes for what is not printable. */
export function quote(text: string): string {
  return enclose(text, '"', isPrint);
}

export function quoteToASCII(text: string): string {
  return enclose(text, '"', isPrintableASCII);
}

export function quoteToGraphic(text: string): string {
  return enclose(text, '"', isGraphic);
}

/** A single-quoted Go literal. A number that is not a code point is written as U+FFFD. */
export function quoteRune(rune: number): string {
  return enclose(runeText(rune), "'", isPrint);
}

export function quoteRuneToASCII(rune: number): string {
  return enclose(runeText(rune), "'", isPrintableASCII);
}

export function quoteRuneToGraphic(rune: number): string {
  return enclose(runeText(rune), "'", isGraphic);
}

/** Whether `text` can stand between backquotes unchanged, on one line. */
export function canBackquote(text: string): boolean {
  return !/[^\t -~\x80-\u{10ffff}]|[`\ufeff\ud800-\udfff]/u.test(text);
}

function isPrintableASCII(rune: number): boolean {
  return rune >= 0x20 && rune < 0x7f;
}

function runeText(rune: number): string {
  return String.fromCodePoint(isValidRune(rune) ? rune : 0xfffd);
}

function enclose(text: string, mark: string, keep: RuneTest): string {
  const body = text.replace(/[^ -~]|["'\\]/gu, (character) => {
    if (character === mark || character === "\\") return `\\${character}`;
    const rune = character.codePointAt(0) ?? 0;
    return keep(rune) ? character : `\\${escapeFor(character, rune)}`;
  });
  return mark + body + mark;
}

function escapeFor(character: string, rune: number): string {
  const hex = rune.toString(16);
  if (rune > 0xffff) return `U${hex.padStart(8, "0")}`;
  if (rune > 0x7f) return `u${hex.padStart(4, "0")}`;
  return ESCAPE_LETTERS[ESCAPED_CONTROLS.indexOf(character)] ?? `x${hex.padStart(2, "0")}`;
}
