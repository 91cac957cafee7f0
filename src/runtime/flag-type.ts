import type { FormatIssue, Span } from "../grammar/ast";
import type { Slot } from "./slot";

/**
 * Checks that a valid format can be a flag's type, which must be one specifier that has no label
 * and takes at least one value. Returns the first issue, or an empty list.
 */
export function flagTypeIssues([first, second]: readonly Slot[]): FormatIssue[] {
  if (!first) return [];
  const { label, span } = first.specifier;
  if (label) return invalidFlagType(label.span, "a flag is named by its key; remove the label");
  if (first.max === 0) {
    return invalidFlagType(span, 'this slice takes nothing; write a count or ".." after "[]"');
  }
  if (second) {
    const message = "a flag's type is one specifier; for several values use a list, such as []..s";
    return invalidFlagType(second.specifier.span, message);
  }
  return [];
}

function invalidFlagType(span: Span, message: string): FormatIssue[] {
  return [{ code: "invalid-flag-type", message, span }];
}
