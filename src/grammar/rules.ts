// The grammar of a format, written with the parser combinator library Parsimmon. A format is a
// string such as "host:s port:ui16=80" that declares positional arguments. Each item in it is a
// specifier. In `port:ui16=80`, `port:` is the label, `ui` is the type code, `16` is the bit size
// and `=80` is the default.
//
// A comment such as `count = n | n? ".." n?` quotes the production that the parser below it
// implements. There, `n` is a run of digits, `|` separates alternatives, `?` marks an optional part
// and `+` marks a repeated one.

import Parsimmon from "parsimmon";
import type {
  Bits,
  Constraint,
  Count,
  Default,
  Label,
  ParsedFormat,
  Span,
  Specifier,
  TypeCode,
} from "./ast";
import { checkPieces } from "./check-pieces";
import type { Piece } from "./error-rules";
import { createInvalidPieceRule } from "./invalid-piece";
import { withConstraintAndDefault, createSpecifierRule } from "./specifier-rule";
import { STANDARD_CODES } from "./standard-codes";
import { literal, longestCodePattern, offset, token, type ParsimmonLibrary } from "./tokens";
import { createValueRules } from "./value-rules";

/** One Parsimmon parser for each production of the format's grammar. */
export interface FormatRules {
  /** Parses `name:` or `name?:`. */
  readonly label: Parsimmon.Parser<Label>;
  /** Parses the `[]` that starts a list. "Slice" is the Go language's word for a list. */
  readonly slice: Parsimmon.Parser<Span>;
  /** Parses the length of a list, such as `3`, `1..` or `2..4`. */
  readonly count: Parsimmon.Parser<Count>;
  /** Parses the `*` in `*i`, which asks for the value to be wrapped in an object: `{ value }`. */
  readonly pointer: Parsimmon.Parser<Span>;
  /** Parses the longest type code that matches, so `by` (byte) wins over `b` (boolean). */
  readonly type: Parsimmon.Parser<TypeCode>;
  /** Parses a bit size, such as the `16` in `ui16`. */
  readonly bits: Parsimmon.Parser<Bits>;
  /** Parses choices or bounds, such as `(a|b)` or `(1..10)`. */
  readonly constraint: Parsimmon.Parser<Constraint>;
  /** Parses a default, such as `=80`. */
  readonly default: Parsimmon.Parser<Default>;
  /**
   * Parses a valid specifier up to its bit size, and fails on an invalid one. A following `(` or
   * `=` is not consumed, so your own grammar can give those characters a meaning.
   */
  readonly specifier: Parsimmon.Parser<Specifier>;
  /** Parses a valid specifier, including its constraint and its default. */
  readonly fullSpecifier: Parsimmon.Parser<Specifier>;
  /** Parses the rest of the input as a format. Never fails: errors are returned as issues. */
  readonly format: Parsimmon.Parser<ParsedFormat>;
}

/**
 * Builds Parsimmon parsers for the parts of a format, so that you can embed specifiers in a grammar
 * of your own. To parse a whole format, use `parseFormat`.
 *
 * @param codes The type codes to recognize. Defaults to the built-in codes.
 * @param P Your copy of Parsimmon. Parsers from two copies of Parsimmon cannot be combined, so pass
 *   yours if it may differ from the one that argform uses.
 *
 * @example
 * ```ts
 * import { createRules } from "argform/grammar";
 *
 * const { specifier } = createRules();
 * console.log(specifier.tryParse("[]3f32").count?.min); // 3
 * ```
 */
export function createRules(
  codes: readonly string[] = STANDARD_CODES,
  P: typeof Parsimmon = Parsimmon,
): FormatRules {
  const nothing = P.succeed(null);

  // label = name ":" | name "?:"
  // The lookbehind in the pattern is there for speed. Type codes need no space between them, so a
  // format may be a long run of letters such as "iiii…". This parser is tried at every letter, and
  // searching the rest of the run for a colon each time would take quadratic time. So the pattern
  // fails at once if 16 letters, digits, `_` or `-` come directly before the current position.
  const label = token(P, "a label", /(?<![\w-]{16})([A-Za-z_][\w-]*)(\??):/y, (match, span) => ({
    name: match[1] ?? "",
    optional: match[2] === "?",
    span,
  }));

  // slice = "[]"
  const slice = literal(P, "[]");

  // count = n | n? ".." n?
  const count = token(P, "a count", /(\d*)\.\.(\d*)|\d+/y, ([text, min, max], span) => {
    if (min === undefined) return { min: Number(text), max: Number(text), ranged: false, span };
    return { min: Number(min), max: max ? Number(max) : null, ranged: true, span };
  });

  // pointer = "*"
  const pointer = literal(P, "*");

  // type = the longest entry of `codes` that matches
  const type = token(
    P,
    "a type code",
    new RegExp(longestCodePattern(codes), "y"),
    ([code], span) => ({
      code,
      span,
    }),
  );

  // bits = n
  const bits = token(P, "a bit size", /\d+/y, ([text], span) => ({ value: Number(text), span }));

  const listPrefix = slice.then(count.or(nothing)).map((node) => ({ slice: true, count: node }));
  const noListPrefix = P.succeed({ slice: false, count: null });

  const shared = { label, pointer, bits, listPrefix, noListPrefix };
  const specifier = createSpecifierRule(P, shared, listPrefix.or(noListPrefix), type);

  // fullSpecifier = specifier constraint? default?
  const { constraint, default: defaultRule } = createValueRules(P);
  const fullSpecifier = P.seqMap(
    specifier,
    constraint.or(nothing),
    defaultRule.or(nothing),
    offset(P),
    withConstraintAndDefault,
  );

  // format = fullSpecifier+
  // If the format is not a series of well-formed specifiers, it is parsed again from the start by a
  // lenient parser, which records each mistake and continues. That parser is built on first use.
  const format = formatRule(P, fullSpecifier).or(
    P.lazy(() =>
      formatRule(
        P,
        createInvalidPieceRule(P, codes, {
          ...shared,
          count,
          type,
          constraint,
          default: defaultRule,
        }),
      ),
    ),
  );

  return {
    label,
    slice,
    count,
    pointer,
    type,
    bits,
    constraint,
    default: defaultRule,
    specifier,
    fullSpecifier,
    format,
  };
}

/**
 * Builds the parser for a whole format from `piece`, the parser for one item. It repeats `piece` to
 * the end of the input, and skips the white space between items.
 */
function formatRule(
  P: ParsimmonLibrary,
  piece: Parsimmon.Parser<Piece | Piece[]>,
): Parsimmon.Parser<ParsedFormat> {
  const space = token(P, "white space", /[ \t\r\n]*/y, () => null);
  return P.seqMap(
    offset(P),
    space.then(piece.skip(space).many()).skip(P.eof),
    offset(P),
    checkPieces,
  );
}
