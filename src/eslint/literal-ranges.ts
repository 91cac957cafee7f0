// Finds where part of a string's value is written in the source file, so that a lint rule can
// underline or replace just those characters.

import type { AST, SourceCode } from "eslint";
import type { Node } from "estree";
import type { Span } from "../grammar/ast";

/**
 * Matches the source text for one character of a string's value. That text is an escape such as
 * `\x69`, a CRLF line break (which a template literal reads as `\n`), or a plain UTF-16 code unit.
 */
const CHARACTER_SOURCE =
  /\\(?:u\{([\da-fA-F]+)\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/g;

/** A backslash before a line break, which adds nothing to the string's value. */
const LINE_CONTINUATION = /^\\[\r\n\u2028\u2029]/;

/**
 * Converts `span`, a range of offsets in a string's value, to a range of the source file. The
 * offsets differ after an escape: `\x69` is one character of the value and four of the source.
 * Returns undefined if `node` is a computed string, such as `"3" + "i"`, or if the span has no
 * characters to point at.
 */
export function toSourceRange(source: SourceCode, node: Node, span: Span): AST.Range | undefined {
  const isLiteral =
    node.type === "Literal" || (node.type === "TemplateLiteral" && node.expressions.length === 0);
  if (!isLiteral || !node.range) return undefined;
  const bodyStart = node.range[0] + 1;
  const body = source.getText(node).slice(1, -1);
  /** The source range of each UTF-16 code unit of the value. */
  const ranges: AST.Range[] = [];
  for (const match of body.matchAll(CHARACTER_SOURCE)) {
    const [text, codePoint] = match;
    if (LINE_CONTINUATION.test(text)) continue;
    const start = bodyStart + match.index;
    const range: AST.Range = [start, start + text.length];
    ranges.push(range);
    // An escape such as `\u{1F600}` stands for two code units.
    if (codePoint && Number.parseInt(codePoint, 16) > 0xffff) ranges.push(range);
  }
  const first = ranges[span.start];
  const last = ranges[span.end - 1];
  return first && last ? [first[0], last[1]] : undefined;
}
