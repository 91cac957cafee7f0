// Parsers for the mistakes that authors make in a format, so that each mistake gets a helpful
// message. For `int`, the message is: unknown type "int"; write "i".
//
// A format is a string such as "mode:s(fast|slow)=fast ids:[]3i" that declares positional
// arguments. Each of its two items is a specifier. `s` and `i` are type codes, `mode:` is a label,
// `(fast|slow)` is a constraint, `=fast` is a default, and `3` is the count of a list.

import type Parsimmon from "parsimmon";
import type { Count, FormatIssue, Specifier, TypeCode } from "./ast";
import { printCount } from "./print-format";
import { adviceOnImporting, intendedType } from "./standard-codes";
import { literal, longestCodePattern, token, type ParsimmonLibrary } from "./tokens";
import { quoteText } from "../text/visible-text";

/**
 * A placeholder description for the tokens in this file. Parsimmon, the parser library, requires
 * one for the "expected …" message of a failed parse. Users never see that message: when nothing
 * else matches, the `stray` parser below accepts any character, so parsing a format cannot fail.
 */
const EXPECTED = "invalid text";

const QUOTING_ADVICE = "put a value in double quotes if it has white space or special characters";

/** The node that takes the place of invalid text in the syntax tree. */
export interface ErrorNode {
  readonly issue: FormatIssue;
}

/**
 * A specifier that may have errors. If the type code is invalid, `type` is an error node. If the
 * count is misplaced, as in `3i` for `[]3i`, the specifier also has an `issue` property.
 */
export type DraftSpecifier = Omit<Specifier, "type"> & {
  readonly type: TypeCode | ErrorNode;
} & Partial<ErrorNode>;

/** One item of a format: a specifier that may have errors, or an error outside any specifier. */
export type Piece = DraftSpecifier | ErrorNode;

interface ErrorRules {
  /** Text that cannot start a specifier, such as the comma in `i,s`. */
  readonly stray: Parsimmon.Parser<ErrorNode>;
  /** The count in `3i` or `[3]i`, which is parsed as if it were `[]3i`. */
  readonly misplacedCount: Parsimmon.Parser<ErrorNode & { slice: boolean; count: Count }>;
  /** Choices with no type and no parentheses: `fast|slow`. */
  readonly bareChoices: Parsimmon.Parser<ErrorNode>;
  /** A malformed constraint, such as `(a|)`. */
  readonly badConstraint: Parsimmon.Parser<ErrorNode>;
  /** A malformed default, such as `=` with no value. */
  readonly badDefault: Parsimmon.Parser<ErrorNode>;
  /**
   * A type name from another language (`int`, `u8`, `%d`), or a type code that argform ships but
   * the program has not imported (`dur`).
   */
  readonly foreignType: Parsimmon.Parser<ErrorNode>;
  /** Letters that are not a type code and that `foreignType` does not recognize, such as `xyz`. */
  readonly unknownType: Parsimmon.Parser<ErrorNode>;
  /** Matches the empty string, for a specifier that ends before its type: `[]3`. */
  readonly missingType: Parsimmon.Parser<ErrorNode>;
}

/**
 * Builds the parsers that recognize mistakes in a format. Each one succeeds with an error node, so
 * parsing continues and later mistakes are reported too.
 *
 * `P` is the Parsimmon module. `codes` lists the valid type codes, and `count` is the parser for a
 * list's count, such as `3` or `1..4`.
 */
export function createErrorRules(
  P: ParsimmonLibrary,
  codes: readonly string[],
  count: Parsimmon.Parser<Count>,
): ErrorRules {
  const code = longestCodePattern(codes);
  const anyCode = new RegExp(code, "gy");
  const isRunOfCodes = (name: string): boolean => name.replace(anyCode, "") === "";
  const knownCodes = `the codes are ${codes.join(" ")}`;

  // Matches a run of characters that cannot start a specifier, such as `,;`. Failing that, it
  // matches any one character, so that parsing always moves forward.
  const strayText = /[^\w*[%. \t\r\n]+|[^]/uy;
  const stray = token(P, EXPECTED, strayText, ([text], span): ErrorNode => {
    const advice = /[:?]/.test(text)
      ? "a label is written name: or name?: and starts with a letter or _"
      : /^[(=]/.test(text)
        ? "a constraint or a default follows its type, with no space"
        : 'a specifier looks like "i", "[]3f32" or "port:ui16"';
    const message = `unexpected ${quoteText(text)}; ${advice}`;
    return { issue: { code: "unexpected-character", message, span } };
  });

  const misplacedCount = P.alt(
    count.map((node) => misplacedCountNode(node, 0)),
    literal(P, "[")
      .then(count)
      .skip(literal(P, "]"))
      .map((node) => misplacedCountNode(node, 1)),
  );

  const choicesText = /(?<![\w|-])[A-Za-z][\w-]*(?:\|[\w-]+)+/y;
  const bareChoices = token(P, EXPECTED, choicesText, ([text], span): ErrorNode => {
    const correction = `s(${text})`;
    const message = `choices go in parentheses after a type; write ${quoteText(correction)}`;
    return {
      issue: { code: "unknown-type", message, span, suggestions: [{ span, text: correction }] },
    };
  });

  // A malformed constraint runs from its `(` to its `)`. If the `)` is missing, as in `i(1..9 s`,
  // the constraint ends at the next white space.
  const constraintText = /\((?:"(?:[^"\\]|\\[^])*"|\\[^]|[^()"\\])*\)|\([^ \t\r\n]*/y;
  const badConstraint = token(P, EXPECTED, constraintText, ([text], span): ErrorNode => {
    const advice = text.includes("...")
      ? "three points are ambiguous; write 1..5 or 1..0.5"
      : `a constraint is choices, as in (a|b), or bounds, as in (1..10); ${QUOTING_ADVICE}`;
    return { issue: { code: "invalid-constraint", message: advice, span } };
  });

  const badDefault = token(P, EXPECTED, /=[^ \t\r\n]*/y, (_match, span): ErrorNode => {
    const message = `a default is one word directly after "=", and "" if it is empty; ${QUOTING_ADVICE}`;
    return { issue: { code: "invalid-default", message, span } };
  });

  // `foreignType` must be tried before the parser for valid type codes. Codes need no space between
  // them, so `int` would otherwise be parsed as the code `i` and the unknown name `nt`.
  const foreignText = /(%[a-z]|[A-Za-z]{1,8}(?![A-Za-z]))(\d*)/y;
  const foreignType = token(
    P,
    EXPECTED,
    foreignText,
    ([text, name = "", bits], span): ErrorNode | undefined => {
      if (isRunOfCodes(name)) return undefined;
      const intended = intendedType(name, codes);
      if (intended === undefined) {
        const advice = adviceOnImporting(name);
        const message = `unknown type ${quoteText(text)}; ${advice}`;
        return advice ? { issue: { code: "unknown-type", message, span } } : undefined;
      }
      const correction = bits ? intended.replace(/\d*$/, bits) : intended;
      const message = `unknown type ${quoteText(text)}; write ${quoteText(correction)}`;
      const suggestions = [{ span, text: correction }];
      return { issue: { code: "unknown-type", message, span, suggestions } };
    },
  );

  // An unknown name such as `xyz` is reported as a whole. In `xii`, however, the letters after the
  // first are valid codes (`i` twice), so only the `x` is reported.
  const unknownTypeRule = (
    pattern: RegExp,
    accept: (name: string) => boolean,
  ): Parsimmon.Parser<ErrorNode> =>
    token(P, EXPECTED, pattern, ([name], span): ErrorNode | undefined => {
      if (!accept(name)) return undefined;
      const message = `unknown type ${quoteText(name)}; ${knownCodes}`;
      return { issue: { code: "unknown-type", message, span } };
    });
  const unknownType = P.alt(
    unknownTypeRule(/(?<![A-Za-z])[A-Za-z]+/y, (name) => !isRunOfCodes(name.slice(1))),
    unknownTypeRule(new RegExp(`%[a-z]|(?:(?!${code})[A-Za-z])+`, "y"), () => true),
  );

  const missingType = token(P, EXPECTED, /(?:)/y, (_match, span): ErrorNode => {
    const message = `a type code must follow directly; ${knownCodes}`;
    return { issue: { code: "missing-type", message, span } };
  });

  return {
    stray,
    misplacedCount,
    bareChoices,
    badConstraint,
    badDefault,
    foreignType,
    unknownType,
    missingType,
  };
}

/**
 * Makes the error node for a list's count that has no `[]` in front. The node includes a fix, which
 * rewrites both `3i` and `[3]i` as `[]3i`. `brackets` is the number of brackets on each side of the
 * count: 1 for `[3]i`, and 0 for `3i`. `slice: true` marks the specifier as a list.
 */
function misplacedCountNode(
  count: Count,
  brackets: 0 | 1,
): ErrorNode & { slice: boolean; count: Count } {
  const span = { start: count.span.start - brackets, end: count.span.end + brackets };
  const text = `[]${printCount(count)}`;
  const issue: FormatIssue = {
    code: brackets ? "count-in-brackets" : "count-without-slice",
    message: 'a count goes after "[]"',
    span,
    fix: { span, text },
  };
  return { slice: true, count, issue };
}
