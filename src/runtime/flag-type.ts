// A flag's `type`, such as `ui16`, has the same syntax as a format for positional arguments, such
// as `host:s port:ui16`. But not every format makes sense for a flag. This file rejects:
//
// - A label, such as the `port:` of `port:ui16`.
// - A list with no count, such as `[]s`. A missing count means zero, so that list is always empty.
// - Several values, as in `s i`, which declares a string and an integer.

import type { FormatIssue, Span } from "../grammar/ast";
import type { Slot } from "./slot";

/**
 * Checks that a valid format can be a flag's type. The parameter has one `Slot` for each value that
 * the format declares. Returns the first issue, or an empty list.
 */
export function findFlagTypeIssues([first, second]: readonly Slot[]): FormatIssue[] {
  if (!first) return [];
  const { label, span } = first.specifier;
  if (label) return invalidFlagType(label.span, "a flag is named by its key; remove the label");
  if (first.max === 0) {
    return invalidFlagType(
      span,
      'a list needs a count; write a number or ".." after "[]", as in "[]..s"',
    );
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
