import type Parsimmon from "parsimmon";
import type { Count, FormatIssue, Specifier, TypeCode } from "./ast";
import { printCount } from "./print-format";
import { importAdvice, intendedType } from "./standard-codes";
import { literal, longestOf, token, type ParsimmonLibrary } from "./tokens";
import { quoteText } from "../text/visible-text";

const QUOTING = "put a word with white space or punctuation of the format in double quotes";

export interface Fault {
  readonly issue: FormatIssue;
}

/** A specifier as far as it could be read. `issue` is a fault in its count. */
export type Draft = Omit<Specifier, "type"> & { readonly type: TypeCode | Fault } & Partial<Fault>;

export type Piece = Draft | Fault;

interface FaultRules {
  readonly stray: Parsimmon.Parser<Fault>;
  readonly misplacedCount: Parsimmon.Parser<Fault & { slice: boolean; count: Count }>;
  readonly bareChoices: Parsimmon.Parser<Fault>;
  readonly badConstraint: Parsimmon.Parser<Fault>;
  readonly badDefault: Parsimmon.Parser<Fault>;
  readonly foreignType: Parsimmon.Parser<Fault>;
  readonly unknownType: Parsimmon.Parser<Fault>;
  readonly missingType: Parsimmon.Parser<Fault>;
}

/** Rules that turn what the productions refuse into nodes, so that reading goes on. */
export function faultRules(
  P: ParsimmonLibrary,
  codes: readonly string[],
  count: Parsimmon.Parser<Count>,
): FaultRules {
  const code = longestOf(codes);
  const anyCode = new RegExp(code, "gy");
  const readsAsCodes = (word: string): boolean => word.replace(anyCode, "") === "";
  const known = `the codes are ${codes.join(" ")}`;

  // Whatever starts no specifier: a run of foreign characters, or else a single character.
  const strayText = /[^\w*[%. \t\r\n]+|[^]/uy;
  const stray = token(P, "a fault", strayText, ([text], span): Fault => {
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
    count.map((node) => miscounted(node, 0)),
    literal(P, "[")
      .then(count)
      .skip(literal(P, "]"))
      .map((node) => miscounted(node, 1)),
  );

  // `fast|slow`, with no type and no parentheses.
  const choicesText = /(?<![\w|-])[A-Za-z][\w-]*(?:\|[\w-]+)+/y;
  const bareChoices = token(P, "a fault", choicesText, ([text], span): Fault => {
    const spelling = `s(${text})`;
    const message = `choices go in parentheses after a type; write ${quoteText(spelling)}`;
    return {
      issue: { code: "unknown-type", message, span, suggestions: [{ span, text: spelling }] },
    };
  });

  // Up to the closing parenthesis if there is one, or else to white space.
  const constraintText = /\((?:"(?:[^"\\]|\\[^])*"|\\[^]|[^()"\\])*\)|\([^ \t\r\n]*/y;
  const badConstraint = token(P, "a fault", constraintText, ([text], span): Fault => {
    const advice = text.includes("...")
      ? "three points are ambiguous; write 1..5 or 1..0.5"
      : `a constraint is choices, as in (a|b), or bounds, as in (1..10); ${QUOTING}`;
    return { issue: { code: "invalid-constraint", message: advice, span } };
  });

  const badDefault = token(P, "a fault", /=[^ \t\r\n]*/y, (_match, span): Fault => {
    const message = `a default is one word directly after "=", and "" if it is empty; ${QUOTING}`;
    return { issue: { code: "invalid-default", message, span } };
  });

  // `int`, `u8`, `%d`: tried before the codes, because `int` starts with one.
  const foreignText = /(%[a-z]|[A-Za-z]{1,8}(?![A-Za-z]))(\d*)/y;
  const foreignType = token(
    P,
    "a fault",
    foreignText,
    ([text, word = "", bits], span): Fault | undefined => {
      if (readsAsCodes(word)) return undefined;
      const meant = intendedType(word, codes);
      if (meant === undefined) {
        const advice = importAdvice(word);
        const message = `unknown type ${quoteText(text)}; ${advice}`;
        return advice ? { issue: { code: "unknown-type", message, span } } : undefined;
      }
      const spelling = bits ? meant.replace(/\d*$/, bits) : meant;
      const message = `unknown type ${quoteText(text)}; write ${quoteText(spelling)}`;
      const suggestions = [{ span, text: spelling }];
      return { issue: { code: "unknown-type", message, span, suggestions } };
    },
  );

  // A word that starts with no code is one fault, unless only its first letter is wrong.
  const unknown = (pattern: RegExp, accept: (word: string) => boolean): Parsimmon.Parser<Fault> =>
    token(P, "a fault", pattern, ([word], span): Fault | undefined => {
      if (!accept(word)) return undefined;
      const message = `unknown type ${quoteText(word)}; ${known}`;
      return { issue: { code: "unknown-type", message, span } };
    });
  const unknownType = P.alt(
    unknown(/(?<![A-Za-z])[A-Za-z]+/y, (word) => !readsAsCodes(word.slice(1))),
    unknown(new RegExp(`%[a-z]|(?:(?!${code})[A-Za-z])+`, "y"), () => true),
  );

  const missingType = token(P, "a fault", /(?:)/y, (_match, span): Fault => {
    const message = `a type code must follow directly; ${known}`;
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

function miscounted(count: Count, brackets: 0 | 1): Fault & { slice: boolean; count: Count } {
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
