import type { FormatIssue, Span } from "../grammar/ast";
import type { Slot } from "./slot";

/** What keeps a valid format from being a flag's type, which is one specifier with no label. */
export function flagTypeIssues([first, ...others]: readonly Slot[]): FormatIssue[] {
  const issue = (span: Span, message: string): FormatIssue[] => [
    { code: "invalid-flag-type", message, span },
  ];
  if (!first) return [];
  const { label, span } = first.specifier;
  if (label) return issue(label.span, "a flag is named by its key; remove the label");
  if (first.max === 0)
    return issue(span, 'this slice takes nothing; write a count or ".." after "[]"');
  return others[0]
    ? issue(
        others[0].specifier.span,
        "a flag's type is one specifier; for several values use a slice",
      )
    : [];
}
