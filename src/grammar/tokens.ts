import type Parsimmon from "parsimmon";
import type { Span } from "./ast";

export type ParsimmonLibrary = typeof Parsimmon;

/**
 * A parser for a sticky pattern, which fails when `build` gives undefined.
 * It takes offsets itself: Parsimmon's `mark`, `node` and `index` fill a cache keyed by the
 * input, which for `__proto__` is `Object.prototype`.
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

/** A parser for fixed text, which gives its span. */
export function literal(P: ParsimmonLibrary, text: string): Parsimmon.Parser<Span> {
  return P((input, start) => {
    const end = start + text.length;
    return input.startsWith(text, start)
      ? P.makeSuccess(end, { start, end })
      : P.makeFailure(start, `"${text}"`);
  });
}

/** Pattern source that matches the longest of `codes`. */
export function longestCodePattern(codes: readonly string[]): string {
  const usable = codes.filter((code) => /^[a-z]+$/.test(code));
  return usable.sort((left, right) => right.length - left.length).join("|") || "(?!)";
}

/** A parser that takes nothing, and gives its place. */
export function offset(P: ParsimmonLibrary): Parsimmon.Parser<number> {
  return P((_input, index) => P.makeSuccess(index, index));
}
