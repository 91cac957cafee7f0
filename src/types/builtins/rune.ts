import { isValidRune, readQuotedCharacter } from "../../strconv/read-quoted-character";
import { defineBuiltin } from "../plugin";
import { int32, readInteger } from "./integer";

/**
 * Returns the code point of a character that is written as `A`, `U+0041` or `'A'`, or undefined for
 * other text. The quoted form may hold an escape such as `'\n'`, as in the Go language.
 */
function readCharacter(text: string): number | undefined {
  if (/^.$/su.test(text)) return text.codePointAt(0);
  if (/^U\+[\da-f]{1,8}$/i.test(text)) return Number.parseInt(text.slice(2), 16);
  const quoted = text.startsWith("'") ? readQuotedCharacter(text, 1, "'") : undefined;
  return quoted && text.slice(quoted.end) === "'" ? quoted.value : undefined;
}

/**
 * The type `r`: a character code, which Go calls a rune. An argument that is an integer is the code
 * itself, so `7` gives 7. Any other single character gives its code point, so `A` gives 65. To get
 * the code of a digit, the argument must include quotes: `'7'` gives 55.
 */
export const rune = defineBuiltin({
  ...int32,
  code: "r",
  range: "a character, or -2147483648 to 2147483647",
  parse(text) {
    if (readInteger(text) !== undefined) return int32.parse(text, undefined);
    const value = readCharacter(text);
    if (value === undefined) {
      throw new Error("write a number, one code point, a literal such as '\\n', or U+1F600");
    }
    if (!isValidRune(value)) throw new RangeError("Unicode has no such character");
    return value;
  },
});
