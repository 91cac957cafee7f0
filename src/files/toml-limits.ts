import { checkCount, checkDepth, Malformed } from "./document";

// The parser has no limits of its own: it builds all of a deep or long value first, and it
// overflows the stack on a string of about 120,000 characters.

/** Strings and comments, and what makes a value or a key deeper or ends it. */
const TOKEN =
  /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?|#.*|[[\]{}.,=\n]/g;

const LONG = 50_000;
const PIECES = {
  basic: /(?:\\(?:U\w{8}|u\w{4}|x\w{2}|\s+|[^])|[^]){1,5000}/gu,
  literal: /[^]{1,5000}/gu,
};

/** Checks the limits. In `source`, each long string is an empty one; its pieces are under its offset. */
export function prepareToml(text: string): { source: string; longStrings: Map<number, string[]> } {
  const longStrings = new Map<number, string[]>();
  let [brackets, dots, commas, keys, others] = [0, 0, 0, 0, 0];
  const source = text.replace(TOKEN, (token: string, at: number) => {
    if (token === "[" || token === "{") [brackets, others] = [brackets + 1, others + 1];
    else if (token === "]" || token === "}") brackets--;
    else if (token === ",") commas++;
    else if (token === "=") keys++;
    if (token === "=" || token === "]") others += dots;
    if (token === ".") dots++;
    else if (/^[\]},=\n]$/.test(token)) dots = 0;
    checkDepth(brackets + dots, at);
    checkCount(Math.max(commas, keys) + others);
    if (token.length < LONG || token.startsWith("#")) return token;
    if (/^[ \t]*[=.]/.test(text.slice(at + token.length, at + token.length + 80)))
      throw new Malformed(at, "this key is too long");
    longStrings.set(at, piecesOf(token, at));
    return '""'.padEnd(token.length);
  });
  return { source, longStrings };
}

/** Shorter strings of the same kind, which join to the same text. */
function piecesOf(token: string, at: number): string[] {
  const quote = token.slice(0, /^(?:"""|''')/.test(token) ? 3 : 1);
  if (!token.endsWith(quote)) throw new Malformed(at, "this string has no closing quote");
  const pieces =
    token
      .slice(quote.length, -quote.length)
      .match(quote.startsWith('"') ? PIECES.basic : PIECES.literal) ?? [];
  // A line break right after three quotes is no part of the text.
  return pieces.map(
    (piece, order) => quote + (order > 0 && quote.length === 3 ? "\n" : "") + piece + quote,
  );
}
