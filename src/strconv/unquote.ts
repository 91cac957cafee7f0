import { NumError } from "./num-error";
import { readQuotedCharacter, type QuotedCharacter } from "./read-quoted-character";

/** The text of a Go literal in double, single or back quotes. Its bytes must be valid UTF-8. */
export function unquote(text: string): string {
  const characters: QuotedCharacter[] = [];
  if (literalEnd(text, characters) !== text.length) throw new NumError("Unquote", text, "syntax");
  if (text.startsWith("`")) return text.slice(1, -1).replaceAll("\r", "");
  try {
    // Escaped bytes may add up to one character, and percent-decoding checks that they do.
    return decodeURIComponent(characters.map(percentEncode).join(""));
  } catch {
    throw new NumError("Unquote", text, "syntax");
  }
}

/** The Go literal that `text` starts with, quotes included. */
export function quotedPrefix(text: string): string {
  const end = literalEnd(text, []);
  if (end === undefined) throw new NumError("QuotedPrefix", text, "syntax");
  return text.slice(0, end);
}

/** Decodes the first character or escape of a literal's body. `quote` is its delimiter, or `""`. */
export function unquoteChar(
  text: string,
  quote: string,
): { value: number; multibyte: boolean; tail: string } {
  const character = readQuotedCharacter(text, 0, quote);
  if (!character) throw new NumError("UnquoteChar", text, "syntax");
  return {
    value: character.value,
    multibyte: character.multibyte,
    tail: text.slice(character.end),
  };
}

/** Where the literal that starts `text` ends. Adds what stands between `"` or `'` to `characters`. */
function literalEnd(text: string, characters: QuotedCharacter[]): number | undefined {
  const quote = text.charAt(0);
  if (quote === "`") return text.indexOf(quote, 1) + 1 || undefined;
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
