import type Parsimmon from "parsimmon";
import type { Count, FormatIssue, Specifier, TypeCode } from "./ast";
import { printCount } from "./print-format";
import { importAdvice, intendedType } from "./standard-codes";
import { literal, longestCodePattern, token, type ParsimmonLibrary } from "./tokens";
import { quoteText } from "../text/visible-text";

/**
 * Parsimmon needs a description of each token. Error recovery never fails, so this is never shown.
 */
const EXPECTED = "invalid text";

const QUOTING_ADVICE = "put a value in double quotes if it has white space or special characters";

/** Stands in the syntax tree for text that is invalid. */
export interface ErrorNode {
  readonly issue: FormatIssue;
}

/**
 * A specifier that may have errors. Its `type` may be an error node, and its own `issue`, if
 * present, reports a misplaced count.
 */
export type DraftSpecifier = Omit<Specifier, "type"> & {
  readonly type: TypeCode | ErrorNode;
} & Partial<ErrorNode>;

/** One item of a format that may be invalid: a specifier, or an error that stands alone. */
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
   * A type name from another language (`int`, `u8`, `%d`), or a code that needs an import (`dur`).
   */
  readonly foreignType: Parsimmon.Parser<ErrorNode>;
  /** Any other letters that are not a type code. */
  readonly unknownType: Parsimmon.Parser<ErrorNode>;
  /** Matches the empty string, for a specifier that ends before its type: `[]3`. */
  readonly missingType: Parsimmon.Parser<ErrorNode>;
}

/**
 * Builds the parsers that recognize mistakes in a format. Each one succeeds with an error node, so
 * parsing continues and later mistakes are reported too.
 */
export function errorRules(
  P: ParsimmonLibrary,
  codes: readonly string[],
  count: Parsimmon.Parser<Count>,
): ErrorRules {
  const code = longestCodePattern(codes);
  const anyCode = new RegExp(code, "gy");
  const isRunOfCodes = (name: string): boolean => name.replace(anyCode, "") === "";
  const knownCodes = `the codes are ${codes.join(" ")}`;

  // Takes a run of characters that no specifier starts with, or else any one character.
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

  // The invalid text ends at the closing parenthesis, or at white space if there is none.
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

  // This rule must be tried before the type codes, or `int` would be parsed as `i` and `nt`.
  const foreignText = /(%[a-z]|[A-Za-z]{1,8}(?![A-Za-z]))(\d*)/y;
  const foreignType = token(
    P,
    EXPECTED,
    foreignText,
    ([text, name = "", bits], span): ErrorNode | undefined => {
      if (isRunOfCodes(name)) return undefined;
      const intended = intendedType(name, codes);
      if (intended === undefined) {
        const advice = importAdvice(name);
        const message = `unknown type ${quoteText(text)}; ${advice}`;
        return advice ? { issue: { code: "unknown-type", message, span } } : undefined;
      }
      const correction = bits ? intended.replace(/\d*$/, bits) : intended;
      const message = `unknown type ${quoteText(text)}; write ${quoteText(correction)}`;
      const suggestions = [{ span, text: correction }];
      return { issue: { code: "unknown-type", message, span, suggestions } };
    },
  );

  // An unknown name such as `xyz` is reported as a whole. If valid codes follow the first letter,
  // as in `xis`, only the letters before the next code are reported.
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
 * `brackets` is 1 for `[3]i` and 0 for `3i`: the width of the bracket on each side of the count.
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
