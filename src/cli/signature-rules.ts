import P from "parsimmon";
import type { Span } from "../grammar/ast";
import { createRules } from "../grammar/rules";
import { literal, token } from "../grammar/tokens";

export interface Spelt {
  readonly text: string;
  readonly span: Span;
}

/** A flag has spellings. `specifier` is null if they lead to no colon. */
export type Part =
  | { readonly kind: "comment"; readonly text: string; readonly span: Span }
  | { readonly kind: "argument"; readonly span: Span }
  | {
      readonly kind: "flag";
      readonly spellings: readonly Spelt[];
      readonly isRequired: boolean;
      readonly specifier: Span | null;
      /** With its `$`. */
      readonly variable: Spelt | null;
      readonly span: Span;
    };

/** Cuts a signature into its parts, and never fails: what is no specifier is kept to be reported. */
export function signatureRule(codes: readonly string[]): P.Parser<Part[]> {
  const { fullSpecifier } = createRules(codes, P);
  const skipped = (pattern: RegExp): P.Parser<Span> =>
    token(P, "white space", pattern, (_match, span) => span);

  // comment = "#" the rest of the line
  const comment = token(P, "a comment", /#+[ \t]?([^\r\n]*)/y, ([, text = ""], span): Part => ({
    kind: "comment",
    text: text.trimEnd(),
    span,
  }));

  const faulty = token(
    P,
    "a specifier",
    /(?:"(?:[^"\\\r\n]|\\.)*"|\([^()\r\n]*\)|[^ \t\r\n#])*/y,
    (_match, span) => span,
  );
  const specifierBefore = (end: RegExp): P.Parser<Span> =>
    fullSpecifier
      .skip(skipped(end))
      .map(({ span }) => span)
      .or(faulty);

  // flag = spelling (","? spelling)* "!"? ":" fullSpecifier ("$" NAME)?
  // `-!` is a spelling, so a `!` before the colon is a mark only after a name.
  const spelt = (expected: string, pattern: RegExp): P.Parser<Spelt> =>
    token(P, expected, pattern, ([text], span) => ({ text, span }));
  const spelling = spelt("a spelling", /-+[^ \t\r\n:,#]+?(?=!:)(?<!-)|-[^ \t\r\n:,#]*/y);
  const flag = P.seqMap(
    spelling,
    skipped(/,?[ \t\r\n]*/y)
      .then(spelling)
      .many(),
    literal(P, "!").or(P.succeed(null)),
    literal(P, ":")
      .then(specifierBefore(/(?![^ \t\r\n#$])/y))
      .or(P.succeed(null)),
    skipped(/[ \t\r\n]*/y)
      .then(spelt("a variable", /\$[^ \t\r\n#]*/y))
      .or(P.succeed(null)),
    (first, others, mark, specifier, variable): Part => {
      const { end } = variable?.span ?? specifier ?? (others.at(-1) ?? first).span;
      const span = { start: first.span.start, end };
      return {
        kind: "flag",
        spellings: [first, ...others],
        isRequired: mark !== null,
        specifier,
        variable,
        span,
      };
    },
  );

  const argument = specifierBefore(/(?![^ \t\r\n#])/y)
    .assert(({ start, end }) => start < end, "a specifier")
    .map((span): Part => ({ kind: "argument", span }));

  // signature = (comment | flag | fullSpecifier)*
  // A byte-order mark counts as white space, because a signature may be read from a file.
  const space = skipped(/[ \t\r\n\ufeff]*/y);
  return space.then(P.alt(comment, flag, argument).skip(space).many()).skip(P.eof);
}
