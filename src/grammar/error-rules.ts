import type Parsimmon from "parsimmon";
import type { Count, FormatIssue, Specifier, TypeCode } from "./ast";
import { printCount } from "./print-format";
import { importAdvice, intendedType } from "./standard-codes";
import { literal, longestCodePattern, token, type ParsimmonLibrary } from "./tokens";
import { quoteText } from "../text/visible-text";

/** Parsimmon wants a description of each token. These rules always have a fallback, so none shows. */
const EXPECTED = "invalid text";

const QUOTING_ADVICE = "put a word with white space or punctuation of the format in double quotes";

export interface ErrorNode {
  readonly issue: FormatIssue;
}

/** A specifier as far as it could be read. `issue` is a fault in its count. */
export type DraftSpecifier = Omit<Specifier, "type"> & {
  readonly type: TypeCode | ErrorNode;
} & Partial<ErrorNode>;

export type Piece = DraftSpecifier | ErrorNode;

interface ErrorRules {
  readonly stray: Parsimmon.Parser<ErrorNode>;
  readonly misplacedCount: Parsimmon.Parser<ErrorNode & { slice: boolean; count: Count }>;
  readonly bareChoices: Parsimmon.Parser<ErrorNode>;
  readonly badConstraint: Parsimmon.Parser<ErrorNode>;
  readonly badDefault: Parsimmon.Parser<ErrorNode>;
  readonly foreignType: Parsimmon.Parser<ErrorNode>;
  readonly unknownType: Parsimmon.Parser<ErrorNode>;
  readonly missingType: Parsimmon.Parser<ErrorNode>;
}

/** Rules that turn what the productions refuse into nodes, so that reading goes on. */
export function errorRules(
  P: ParsimmonLibrary,
  codes: readonly string[],
  count: Parsimmon.Parser<Count>,
): ErrorRules {
  const code = longestCodePattern(codes);
  const anyCode = new RegExp(code, "gy");
  const isRunOfCodes = (word: string): boolean => word.replace(anyCode, "") === "";
  const knownCodes = `the codes are ${codes.join(" ")}`;

  // Whatever starts no specifier: a run of foreign characters, or else a single character.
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

  // `3i` and `[3]i`, read as the `[]3i` that they stand for.
  const misplacedCount = P.alt(
    count.map((node) => misplacedCountNode(node, 0)),
    literal(P, "[")
      .then(count)
      .skip(literal(P, "]"))
      .map((node) => misplacedCountNode(node, 1)),
  );

  // `fast|slow`, with no type and no parentheses.
  const choicesText = /(?<![\w|-])[A-Za-z][\w-]*(?:\|[\w-]+)+/y;
  const bareChoices = token(P, EXPECTED, choicesText, ([text], span): ErrorNode => {
    const correction = `s(${text})`;
    const message = `choices go in parentheses after a type; write ${quoteText(correction)}`;
    return {
      issue: { code: "unknown-type", message, span, suggestions: [{ span, text: correction }] },
    };
  });

  // Up to the closing parenthesis if there is one, or else to white space.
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

  // `int`, `u8`, `%d`: tried before the codes, because `int` starts with one.
  const foreignText = /(%[a-z]|[A-Za-z]{1,8}(?![A-Za-z]))(\d*)/y;
  const foreignType = token(
    P,
    EXPECTED,
    foreignText,
    ([text, word = "", bits], span): ErrorNode | undefined => {
      if (isRunOfCodes(word)) return undefined;
      const intended = intendedType(word, codes);
      if (intended === undefined) {
        const advice = importAdvice(word);
        const message = `unknown type ${quoteText(text)}; ${advice}`;
        return advice ? { issue: { code: "unknown-type", message, span } } : undefined;
      }
      const correction = bits ? intended.replace(/\d*$/, bits) : intended;
      const message = `unknown type ${quoteText(text)}; write ${quoteText(correction)}`;
      const suggestions = [{ span, text: correction }];
      return { issue: { code: "unknown-type", message, span, suggestions } };
    },
  );

  // A word that starts with no code is one fault, unless only its first letter is wrong.
  const unknown = (
    pattern: RegExp,
    accept: (word: string) => boolean,
  ): Parsimmon.Parser<ErrorNode> =>
    token(P, EXPECTED, pattern, ([word], span): ErrorNode | undefined => {
      if (!accept(word)) return undefined;
      const message = `unknown type ${quoteText(word)}; ${knownCodes}`;
      return { issue: { code: "unknown-type", message, span } };
    });
  const unknownType = P.alt(
    unknown(/(?<![A-Za-z])[A-Za-z]+/y, (word) => !isRunOfCodes(word.slice(1))),
    unknown(new RegExp(`%[a-z]|(?:(?!${code})[A-Za-z])+`, "y"), () => true),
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
