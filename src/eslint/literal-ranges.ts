import type { AST, SourceCode } from "eslint";
import type { Node } from "estree";
import type { Span } from "../grammar/ast";

/** One escape, one Windows line break of a template, or one code unit. */
const PIECE =
  /\\(?:u\{([\da-fA-F]+)\}|u[\da-fA-F]{4}|x[\da-fA-F]{2}|[0-3][0-7]{0,2}|[4-7][0-7]?|\r\n|[^])|\r\n|[^]/g;

/** Where a span of a string's value is written. Undefined if the node is not one plain literal. */
export function rangeInLiteral(source: SourceCode, node: Node, span: Span): AST.Range | undefined {
  const plain =
    node.type === "Literal" || (node.type === "TemplateLiteral" && node.expressions.length === 0);
  if (!plain || !node.range) return undefined;
  const bodyStart = node.range[0] + 1;
  const units: AST.Range[] = [];
  for (const { 0: piece, 1: codePoint, index } of source
    .getText(node)
    .slice(1, -1)
    .matchAll(PIECE)) {
    if (/^\\[\r\n\u2028\u2029]/.test(piece)) continue;
    const range: AST.Range = [bodyStart + index, bodyStart + index + piece.length];
    units.push(range);
    if (codePoint && Number.parseInt(codePoint, 16) > 0xffff) units.push(range);
  }
  const [first, last] = [units[span.start], units[span.end - 1]];
  return first && last ? [first[0], last[1]] : undefined;
}
