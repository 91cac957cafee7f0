// The TOML parser has no limits of its own. It builds the whole of a deep or large document in
// memory, and it overflows the stack on a string of about 120,000 characters. This file scans the
// text before the parser sees it, to prevent both.

import { checkDepth, checkValueCount, InvalidFileError } from "./document";

/** Matches a string of any of TOML's four kinds, a comment, a line break or a punctuation mark. */
const TOKEN =
  /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?|#.*|[[\]{}.,=\n]/g;

/** A string of this many characters or more is parsed in pieces. */
const LONG_STRING = 50_000;
/** Up to 5,000 characters of a string in double quotes, never ending inside an escape sequence. */
const BASIC_PIECE = /(?:\\(?:U\w{8}|u\w{4}|x\w{2}|\s+|[^])|[^]){1,5000}/gu;
/** Up to 5,000 characters of a string in single quotes, which has no escape sequences. */
const LITERAL_PIECE = /[^]{1,5000}/gu;

/** TOML text that is safe to give to the parser. */
export interface PreparedToml {
  /** The text with each long string replaced by `""` and spaces, so that offsets do not change. */
  readonly source: string;
  /** Maps the offset of each long string to the short quoted strings that it was split into. */
  readonly longStrings: ReadonlyMap<number, readonly string[]>;
}

/** Takes out the long strings. Throws an InvalidFileError for deep nesting or too many values. */
export function prepareToml(text: string): PreparedToml {
  const longStrings = new Map<number, string[]>();
  let openBrackets = 0;
  let dotsInKey = 0;
  let commas = 0;
  let keys = 0;
  let containers = 0;
  const source = text.replace(TOKEN, (token: string, offset: number) => {
    if (token === "[" || token === "{") {
      openBrackets++;
      containers++;
    } else if (token === "]" || token === "}") openBrackets--;
    else if (token === ",") commas++;
    else if (token === "=") keys++;
    // Each dot in a key such as `a.b.c` creates a table, one level deeper.
    if (token === "=" || token === "]") containers += dotsInKey;
    if (token === ".") dotsInKey++;
    else if (/^[\]},=\n]$/.test(token)) dotsInKey = 0;
    checkDepth(openBrackets + dotsInKey, offset);
    // Estimate the number of values so far, to refuse a file that has too many. Each comma stands
    // for an item of an array, each `=` for a key's value, and each array or table is a value too.
    // An entry such as `a = 1,` in `{ a = 1, b = 2 }` has both an `=` and a comma. So the larger of
    // those two counts is used, and not their sum.
    checkValueCount(Math.max(commas, keys) + containers);

    if (token.length < LONG_STRING || token.startsWith("#")) return token;
    const end = offset + token.length;
    const isKey = /^[ \t]*[=.]/.test(text.slice(end, end + 80));
    if (isKey) throw new InvalidFileError(offset, "this key is too long");
    longStrings.set(offset, splitString(token, offset));
    return '""'.padEnd(token.length);
  });
  return { source, longStrings };
}

/**
 * Splits a quoted string into shorter ones with the same quotes, as if `"abcd"` became `"ab"` and
 * `"cd"`. Parsing the pieces and joining the results gives the value of the whole string.
 */
function splitString(literal: string, offset: number): string[] {
  const isMultiline = /^(?:"""|''')/.test(literal);
  const quote = literal.slice(0, isMultiline ? 3 : 1);
  if (!literal.endsWith(quote))
    throw new InvalidFileError(offset, "this string has no closing quote");
  const content = literal.slice(quote.length, -quote.length);
  const pieces = content.match(quote.startsWith('"') ? BASIC_PIECE : LITERAL_PIECE) ?? [];
  // TOML drops a line break that comes right after the opening three quotes. So an extra line break
  // is put at the start of every piece but the first. If the piece itself starts with a line break,
  // that one is then kept.
  return pieces.map(
    (piece, index) => quote + (isMultiline && index > 0 ? "\n" : "") + piece + quote,
  );
}
