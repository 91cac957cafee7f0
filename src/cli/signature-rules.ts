// The grammar of a signature, which is the text in which a shell script describes its command line:
//
//   -p --port:ui16=8080 $PORT  # A flag, which also reads an environment variable.
//   host:s                     # A positional argument.
//
// A specifier declares one value, with its type and perhaps a name and a default. The specifiers
// here are `ui16=8080` and `host:s`.

import P from "parsimmon";
import type { Span } from "../grammar/ast";
import { createRules } from "../grammar/rules";
import { literal, token } from "../grammar/tokens";

/** A piece of a signature, with its location. */
export interface Token {
  readonly text: string;
  readonly span: Span;
}

/** One item of a signature: a comment, a positional argument or a flag. */
export type SignaturePart =
  | { readonly kind: "comment"; readonly text: string; readonly span: Span }
  | { readonly kind: "argument"; readonly span: Span }
  | {
      readonly kind: "flag";
      /** The names with their dashes, such as `-p` and `--port`. They are not validated yet. */
      readonly names: readonly Token[];
      readonly isRequired: boolean;
      /** The location of the type after the colon, or null if the colon is missing. */
      readonly specifier: Span | null;
      /** The environment variable that the flag reads, including the `$`. */
      readonly variable: Token | null;
      readonly span: Span;
    };

/**
 * Creates the parser that splits a signature into its parts. `codes` lists the valid type codes,
 * such as `s` and `ui`. The parser never fails: invalid text becomes a part too, and
 * `readSignature` reports it.
 */
export function createSignatureRule(codes: readonly string[]): P.Parser<SignaturePart[]> {
  const { fullSpecifier } = createRules(codes, P);
  const skip = (pattern: RegExp): P.Parser<Span> =>
    token(P, "white space", pattern, (_match, span) => span);

  // comment = "#" the rest of the line
  const comment = token(
    P,
    "a comment",
    /#+[ \t]?([^\r\n]*)/y,
    ([, text = ""], span): SignaturePart => ({
      kind: "comment",
      text: text.trimEnd(),
      span,
    }),
  );

  // Consumes an invalid specifier, so that parsing can continue and the mistake can be reported
  // later. The match stops at the next space or comment that is outside quotes and parentheses.
  const invalidSpecifier = token(
    P,
    "a specifier",
    /(?:"(?:[^"\\\r\n]|\\.)*"|\([^()\r\n]*\)|[^ \t\r\n#])*/y,
    (_match, span) => span,
  );
  const specifierFollowedBy = (end: RegExp): P.Parser<Span> =>
    fullSpecifier
      .skip(skip(end))
      .map(({ span }) => span)
      .or(invalidSpecifier);

  // flag = name (","? name)* "!"? ":" fullSpecifier ("$" NAME)?
  // A `!` before the colon makes the flag required, as in `--token!:s`. The exception is a `!`
  // directly after the dash: `-!:b` declares a boolean flag named `-!`.
  const textToken = (expected: string, pattern: RegExp): P.Parser<Token> =>
    token(P, expected, pattern, ([text], span) => ({ text, span }));
  const flagName = textToken("a flag name", /-+[^ \t\r\n:,#]+?(?=!:)(?<!-)|-[^ \t\r\n:,#]*/y);
  const flag = P.seqMap(
    flagName,
    skip(/,?[ \t\r\n]*/y)
      .then(flagName)
      .many(),
    literal(P, "!").or(P.succeed(null)),
    literal(P, ":")
      .then(specifierFollowedBy(/(?![^ \t\r\n#$])/y))
      .or(P.succeed(null)),
    skip(/[ \t\r\n]*/y)
      .then(textToken("a variable", /\$[^ \t\r\n#]*/y))
      .or(P.succeed(null)),
    (first, others, requiredMark, specifier, variable): SignaturePart => {
      const { end } = variable?.span ?? specifier ?? (others.at(-1) ?? first).span;
      const span = { start: first.span.start, end };
      return {
        kind: "flag",
        names: [first, ...others],
        isRequired: requiredMark !== null,
        specifier,
        variable,
        span,
      };
    },
  );

  const argument = specifierFollowedBy(/(?![^ \t\r\n#])/y)
    .assert(({ start, end }) => start < end, "a specifier")
    .map((span): SignaturePart => ({ kind: "argument", span }));

  // signature = (comment | flag | fullSpecifier)*
  // A byte-order mark counts as white space, because a signature may be read from a file.
  const space = skip(/[ \t\r\n\ufeff]*/y);
  return space.then(P.alt(comment, flag, argument).skip(space).many()).skip(P.eof);
}
