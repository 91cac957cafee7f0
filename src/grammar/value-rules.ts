// Parses the values that an author writes after an argument's type. In `s(fast|slow)=fast`, the
// type `s` has the constraint `(fast|slow)` and the default `=fast`. A constraint holds either
// choices, as here, or bounds, as in `i(1..10)`.
//
// A comment such as `default = "=" word` quotes the grammar rule that the code below it parses.
// There, a `word` is the text of one value, such as `fast` or `10`. It may be in double quotes.

import type Parsimmon from "parsimmon";
import type { Constraint, Default, Word } from "./ast";
import { literal, token, type ParsimmonLibrary } from "./tokens";

interface ValueRules {
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
}

/**
 * Builds the parsers for two rules of the grammar, `constraint` and `default`, with the parser
 * library Parsimmon (`P`). Each value stays text, because only the argument's type can convert it,
 * which happens later.
 *
 * Many programs use no constraint or default, so the parsers for the text after the opening `(` or
 * `=` are built on first use.
 */
export function createValueRules(P: ParsimmonLibrary): ValueRules {
  const body = P.lazy(() => constraintBodyRule(P));
  const value = P.lazy(() => defaultWordRule(P));
  return {
    // constraint = "(" word ("|" word)* ")" | "(" word? ".." word? ")"
    constraint: P.seqMap(literal(P, "("), body, literal(P, ")"), ({ start }, node, { end }) => ({
      ...node,
      span: { start, end },
    })),
    // default = "=" word
    default: P.seqMap(literal(P, "="), value, ({ start }, word) => ({
      word,
      span: { start, end: word.span.end },
    })),
  };
}

type ConstraintBody =
  { kind: "bounds"; min: Word | null; max: Word | null } | { kind: "choices"; choices: Word[] };

/** Builds the parser for the choices or bounds between the parentheses. */
function constraintBodyRule(P: ParsimmonLibrary): Parsimmon.Parser<ConstraintBody> {
  const word = wordRule(P, /(?!")(?:[^ \t\r\n()|.]|\.(?!\.))+/y);
  const bound = word.or(P.succeed(null));
  const dots = token(P, '".."', /\.\.(?!\.)/y, () => null);
  return P.alt<ConstraintBody>(
    P.seqMap(bound, dots, bound, (min, _dots, max) => ({ kind: "bounds", min, max })),
    P.seqMap(word, literal(P, "|").then(word).many(), (first, others) => ({
      kind: "choices",
      choices: [first, ...others],
    })),
  );
}

/** Builds the parser for a default's value. White space or the end of input must come next. */
function defaultWordRule(P: ParsimmonLibrary): Parsimmon.Parser<Word> {
  return wordRule(P, /(?!")[^ \t\r\n]+/y).skip(
    token(P, "white space", /(?![^ \t\r\n])/y, () => null),
  );
}

// word = '"' (character | '\"' | '\\')* '"' | unquoted
//
// That is, a word is either in double quotes, where a backslash escapes a quote or a backslash, or
// it is text that matches the pattern `unquoted`.
function wordRule(P: ParsimmonLibrary, unquoted: RegExp): Parsimmon.Parser<Word> {
  const quoted = token(P, "a word", /"((?:[^"\\]|\\["\\])*)"/y, ([, content = ""], span) => ({
    text: content.replace(/\\(.)/g, "$1"),
    span,
  }));
  return quoted.or(token(P, "a word", unquoted, ([text], span) => ({ text, span })));
}
