// Decodes quoted text as the `strconv` package of the Go language does. Go has three kinds of
// quoted literal:
//
//   "a\tb"   Double quotes hold a string, which may have backslash escapes.
//   'a'      Single quotes hold one character or one escape.
//   `a\tb`   Backquotes hold a raw string, in which a backslash is an ordinary character.
//
// A Go string is a sequence of bytes, normally UTF-8. An escape stands either for a Unicode code
// point, as `\u00e9` does, or for a single byte, as `\xff` and the octal `\377` do.

import { NumError } from "./num-error";
import { readQuotedCharacter, type QuotedCharacter } from "./read-quoted-character";

/**
 * Decodes a Go literal in double quotes, single quotes or backquotes.
 *
 * @throws A `NumError` unless `text` is exactly one valid literal. Byte escapes such as `\xc3\xa9`
 *   must form valid UTF-8.
 *
 * @example
 * ```ts
 * import { unquote } from "argform/strconv";
 *
 * console.log(unquote('"caf\\u00e9"')); // café
 * ```
 */
export function unquote(text: string): string {
  const characters: QuotedCharacter[] = [];
  if (scanLiteral(text, characters) !== text.length) throw new NumError("Unquote", text, "syntax");
  if (text.startsWith("`")) return text.slice(1, -1).replaceAll("\r", "");
  try {
    // Several byte escapes can form one character, as `\xc3\xa9` does. `decodeURIComponent` joins
    // them, and throws if they are not valid UTF-8.
    return decodeURIComponent(characters.map(percentEncode).join(""));
  } catch {
    throw new NumError("Unquote", text, "syntax");
  }
}

/**
 * Returns the Go literal at the start of `text`, with its quotes and escapes unchanged. For
 * `"a b" c`, the result is `"a b"`.
 *
 * @throws A `NumError` if `text` does not start with a valid literal.
 */
export function quotedPrefix(text: string): string {
  const end = scanLiteral(text, []);
  if (end === undefined) throw new NumError("QuotedPrefix", text, "syntax");
  return text.slice(0, end);
}

/**
 * Decodes the first character or escape of `text`, which is the inside of a Go literal.
 *
 * @param quote The quotation mark around the literal, which must be escaped inside it. Pass `""` if
 *   there is none.
 * @throws A `NumError` if `text` is empty, or starts with an invalid escape or an unescaped
 *   `quote`.
 */
export function unquoteChar(
  text: string,
  quote: string,
): {
  /** The code point, or one byte if it was written as `\xff` or `\377`. */
  value: number;
  /** True if `value` is a code point to encode (`é`), false for a byte (`\xff`). */
  multibyte: boolean;
  /** The rest of `text`, after the decoded character. */
  tail: string;
} {
  const character = readQuotedCharacter(text, 0, quote);
  if (!character) throw new NumError("UnquoteChar", text, "syntax");
  return {
    value: character.value,
    multibyte: character.multibyte,
    tail: text.slice(character.end),
  };
}

/**
 * Returns the index just after the literal at the start of `text`, or undefined if there is no
 * valid literal. Unless the literal is in backquotes, its characters are appended to `characters`.
 */
function scanLiteral(text: string, characters: QuotedCharacter[]): number | undefined {
  const quote = text.charAt(0);
  if (quote === "`") {
    const closing = text.indexOf(quote, 1);
    return closing < 0 ? undefined : closing + 1;
  }
  if (quote !== '"' && quote !== "'") return undefined;
  let position = 1;
  while (text[position] !== quote) {
    const character = readQuotedCharacter(text, position, quote);
    if (!character || text[position] === "\n") return undefined;
    characters.push(character);
    position = character.end;
  }
  return quote === "'" && characters.length > 1 ? undefined : position + 1;
}

function percentEncode({ value, multibyte }: QuotedCharacter): string {
  return multibyte
    ? encodeURIComponent(String.fromCodePoint(value))
    : `%${value.toString(16).padStart(2, "0")}`;
}
