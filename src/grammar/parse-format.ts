// Parses a format, which is a string such as "host:s port:ui16" that declares positional arguments.
// Each declaration, such as `port:ui16`, is a specifier. In it, `ui` is the type code (unsigned
// integer), and 16 is the bit size. A specifier can also have a constraint, which limits its
// values, and a default: `i(1..9)=5`.

import type Parsimmon from "parsimmon";
import type { ParsedFormat } from "./ast";
import { createRules, type FormatRules } from "./rules";
import { STANDARD_CODES } from "./standard-codes";

/** The most characters that a format may have. A longer one is refused without being parsed. */
export const MAX_FORMAT_LENGTH = 100_000;

/** The parsers built for the latest list of type codes. Most programs use only one such list. */
let cachedRules: { readonly key: string; readonly rules: FormatRules } | undefined;

/**
 * Parses a format into its syntax tree, for tools such as linters and editors. An invalid format
 * does not throw: all of its syntax errors are returned in `issues`.
 *
 * Bit sizes and the values in constraints and defaults are not checked, because they depend on the
 * types. `compile` checks those.
 *
 * @param codes The type codes to recognize, such as `extras.codes`. Defaults to the built-in codes.
 *
 * @example
 * ```ts
 * import { parseFormat } from "argform/grammar";
 *
 * const { specifiers } = parseFormat("host:s port:ui16");
 * console.log(specifiers.map(({ type }) => type.code)); // [ 's', 'ui' ]
 * console.log(parseFormat("3i").issues[0]?.code); // count-without-slice
 * ```
 */
export function parseFormat(text: string, codes: readonly string[] = STANDARD_CODES): ParsedFormat {
  if (text.length > MAX_FORMAT_LENGTH) {
    const message = `the format has ${text.length} characters; the limit is ${MAX_FORMAT_LENGTH}`;
    const span = { start: MAX_FORMAT_LENGTH, end: text.length };
    return { specifiers: [], issues: [{ code: "format-too-long", message, span }] };
  }
  const key = codes.join(" ");
  if (cachedRules?.key !== key) cachedRules = { key, rules: createRules([...codes]) };
  return parseInfallible(cachedRules.rules.format, text);
}

/**
 * Runs a parser that cannot fail, because it returns syntax errors as part of its result. The
 * parser library, Parsimmon, has `tryParse` for this, but calling it would add the library's error
 * printer to every bundle.
 */
export function parseInfallible<Node>(rule: Parsimmon.Parser<Node>, text: string): Node {
  const reply = rule.parse(text);
  if (!reply.status) throw new Error("internal error: a rule that accepts any text has failed");
  return reply.value;
}
