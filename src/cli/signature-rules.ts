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
      readonly specifier: Span | null;
      readonly span: Span;
    };

/** Cuts a signature into its parts, and never fails: what is no specifier is kept to be reported. */
export function signatureRule(codes: readonly string[]): P.Parser<Part[]> {
  const { fullSpecifier } = createRules(codes, P);
  const skipped = (pattern: RegExp): P.Parser<Span> =>
    token(P, "white space", pattern, (_match, span) => span);

  // comment = "#" the rest of the line
  const comment = token(P, "a comment", /#+[ \t]?([^\n]*)/y, ([, text = ""], span): Part => ({
    kind: "comment",
    text: text.trimEnd(),
    span,
  }));

  const faulty = token(
    P,
    "a specifier",
    /(?:"(?:[^"\\\n]|\\.)*"|\([^()\n]*\)|[^ \t\r\n#])*/y,
    (_match, span) => span,
  );
  const specifier = fullSpecifier
    .skip(skipped(/(?![^ \t\r\n#])/y))
    .map(({ span }) => span)
    .or(faulty);

  // flag = spelling (","? spelling)* ":" fullSpecifier
  const spelling = token(P, "a spelling", /-[^ \t\r\n:,#]*/y, ([text], span): Spelt => ({
    text,
    span,
  }));
  const flag = P.seqMap(
    spelling,
    skipped(/,?[ \t\r\n]*/y)
      .then(spelling)
      .many(),
    literal(P, ":").then(specifier).or(P.succeed(null)),
    (first, others, type): Part => {
      const span = { start: first.span.start, end: (type ?? (others.at(-1) ?? first).span).end };
      return { kind: "flag", spellings: [first, ...others], specifier: type, span };
    },
  );

  const argument = specifier
    .assert(({ start, end }) => start < end, "a specifier")
    .map((span): Part => ({ kind: "argument", span }));

  // signature = (comment | flag | fullSpecifier)*
  const space = skipped(/[ \t\r\n]*/y);
  return space.then(P.alt(comment, flag, argument).skip(space).many()).skip(P.eof);
}
