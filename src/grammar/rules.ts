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
import { invalidPieceRule } from "./invalid-piece";
import { withConstraintAndDefault, specifierRule } from "./specifier-rule";
import { STANDARD_CODES } from "./standard-codes";
import { literal, longestCodePattern, offset, token, type ParsimmonLibrary } from "./tokens";
import { valueRules } from "./value-rules";

/** One Parsimmon parser for each production of the format. */
export interface FormatRules {
  readonly label: Parsimmon.Parser<Label>;
  readonly slice: Parsimmon.Parser<Span>;
  readonly count: Parsimmon.Parser<Count>;
  readonly pointer: Parsimmon.Parser<Span>;
  readonly type: Parsimmon.Parser<TypeCode>;
  readonly bits: Parsimmon.Parser<Bits>;
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
  /** Fails on anything but a well-formed specifier, and leaves a `(` or `=` after it to you. */
  readonly specifier: Parsimmon.Parser<Specifier>;
  /** The same with its constraint and default. */
  readonly fullSpecifier: Parsimmon.Parser<Specifier>;
  /** Takes the rest of the input and never fails: a fault becomes an issue. */
  readonly format: Parsimmon.Parser<ParsedFormat>;
}

/**
 * Builds the rules for a set of type codes. Parsimmon only composes parsers of one copy of
 * itself, so pass yours as `P` if it may differ from the one that argform resolves.
 */
export function createRules(
  codes: readonly string[] = STANDARD_CODES,
  P: typeof Parsimmon = Parsimmon,
): FormatRules {
  const nothing = P.succeed(null);

  // label = name ":" | name "?:"
  // The lookbehind stops the search inside a long run of codes, where it would be quadratic.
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

  // type = the longest registered code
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
  const specifier = specifierRule(P, shared, listPrefix.or(noListPrefix), type);

  // fullSpecifier = specifier constraint? default?
  const { constraint, default: defaultRule } = valueRules(P);
  const fullSpecifier = P.seqMap(
    specifier,
    constraint.or(nothing),
    defaultRule.or(nothing),
    offset(P),
    withConstraintAndDefault,
  );

  // format = fullSpecifier+
  // The rule that allows faults is built when a format first has one.
  const format = formatRule(P, fullSpecifier).or(
    P.lazy(() =>
      formatRule(
        P,
        invalidPieceRule(P, codes, { ...shared, count, type, constraint, default: defaultRule }),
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
