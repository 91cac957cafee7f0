import type Parsimmon from "parsimmon";
import type { Constraint, Default, Word } from "./ast";
import { literal, token, type ParsimmonLibrary } from "./tokens";

interface ValueRules {
  readonly constraint: Parsimmon.Parser<Constraint>;
  readonly default: Parsimmon.Parser<Default>;
}

/** The productions whose words a type reads. All but the first character is built on first use. */
export function valueRules(P: ParsimmonLibrary): ValueRules {
  // word = '"' (character | '\"' | '\\')* '"' | bare
  const wordOf = (bare: RegExp): Parsimmon.Parser<Word> =>
    token(P, "a word", /"((?:[^"\\]|\\["\\])*)"/y, ([, body = ""], span) => ({
      text: body.replace(/\\(.)/g, "$1"),
      span,
    })).or(token(P, "a word", bare, ([text], span) => ({ text, span })));

  // constraint = "(" word ("|" word)* ")" | "(" word? ".." word? ")"
  const inside = P.lazy(() => {
    const word = wordOf(/(?!")(?:[^ \t\r\n()|.]|\.(?!\.))+/y);
    const bound = word.or(P.succeed(null));
    const dots = token(P, '".."', /\.\.(?!\.)/y, () => null);
    return P.seqMap(
      bound,
      dots,
      bound,
      (min, _dots, max) => ({ kind: "bounds", min, max }) as const,
    ).or(
      P.seqMap(
        word,
        literal(P, "|").then(word).many(),
        (first, others) => ({ kind: "choices", choices: [first, ...others] }) as const,
      ),
    );
  });
  const constraint = P.seqMap(
    literal(P, "("),
    inside,
    literal(P, ")"),
    ({ start }, node, { end }) => ({
      ...node,
      span: { start, end },
    }),
  );

  // default = "=" word, with white space or the end after it
  const value = P.lazy(() =>
    wordOf(/(?!")[^ \t\r\n]+/y).skip(token(P, "white space", /(?![^ \t\r\n])/y, () => null)),
  );
  const fallback = P.seqMap(literal(P, "="), value, ({ start }, word) => ({
    word,
    span: { start, end: word.span.end },
  }));

  return { constraint, default: fallback };
}
