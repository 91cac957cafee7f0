import type Parsimmon from "parsimmon";
import type { Constraint, Default, Word } from "./ast";
import { literal, token, type ParsimmonLibrary } from "./tokens";

interface ValueRules {
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
}

/** The productions whose words a type reads. All but their first character is built on first use. */
export function valueRules(P: ParsimmonLibrary): ValueRules {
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

/** A word with white space or the end after it. */
function defaultWordRule(P: ParsimmonLibrary): Parsimmon.Parser<Word> {
  return wordRule(P, /(?!")[^ \t\r\n]+/y).skip(
    token(P, "white space", /(?![^ \t\r\n])/y, () => null),
  );
}

// word = '"' (character | '\"' | '\\')* '"' | bare
function wordRule(P: ParsimmonLibrary, bare: RegExp): Parsimmon.Parser<Word> {
  const quoted = token(P, "a word", /"((?:[^"\\]|\\["\\])*)"/y, ([, body = ""], span) => ({
    text: body.replace(/\\(.)/g, "$1"),
    span,
  }));
  return quoted.or(token(P, "a word", bare, ([text], span) => ({ text, span })));
}
