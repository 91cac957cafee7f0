// Small building blocks for the parsers in this folder, which use the parser combinator library
// Parsimmon. A span is the start and end offset of the text that a parser matched.

import type Parsimmon from "parsimmon";
import type { Span } from "./ast";

/**
 * The Parsimmon module. Functions take it as the parameter `P` instead of importing it, so that a
 * program can combine these parsers with ones built by its own copy of Parsimmon.
 */
export type ParsimmonLibrary = typeof Parsimmon;

/**
 * Builds a parser that matches `pattern`, which must have the sticky flag `y`, and returns the node
 * that `build` makes from the match. The parser fails if `build` returns undefined. `expected`
 * describes the token in Parsimmon's failure message, as in "expected a label".
 *
 * The span is computed here, and not with Parsimmon's `mark`, `node` or `index`. Those methods
 * cache their work in an object keyed by the input, so the input `__proto__` would write to
 * `Object.prototype`.
 */
export function token<Node>(
  P: ParsimmonLibrary,
  expected: string,
  pattern: RegExp,
  build: (match: RegExpExecArray, span: Span) => Node | undefined,
): Parsimmon.Parser<Node> {
  return P((input, start) => {
    pattern.lastIndex = start;
    const match = pattern.exec(input);
    const end = pattern.lastIndex;
    const node = match ? build(match, { start, end }) : undefined;
    return node === undefined ? P.makeFailure(start, expected) : P.makeSuccess(end, node);
  });
}

/** Builds a parser that matches exactly `text`, and returns its span. */
export function literal(P: ParsimmonLibrary, text: string): Parsimmon.Parser<Span> {
  return P((input, start) => {
    const end = start + text.length;
    return input.startsWith(text, start)
      ? P.makeSuccess(end, { start, end })
      : P.makeFailure(start, `"${text}"`);
  });
}

/**
 * Returns the source of a regular expression that matches any of `codes`, the short names of types.
 * `["b", "by"]` gives `by|b`: the longest comes first, because `b|by` would read `by` as `b`. A
 * code is skipped unless it consists of lower-case letters. If no code is left, the expression
 * never matches.
 */
export function longestCodePattern(codes: readonly string[]): string {
  const usable = codes.filter((code) => /^[a-z]+$/.test(code));
  return usable.sort((left, right) => right.length - left.length).join("|") || "(?!)";
}

/** Builds a parser that consumes nothing, and returns the current offset in the input. */
export function offset(P: ParsimmonLibrary): Parsimmon.Parser<number> {
  return P((_input, index) => P.makeSuccess(index, index));
}
