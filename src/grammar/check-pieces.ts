// The last step of parsing a format. A format is a string that declares positional arguments, such
// as "host:s ports:[]1..4ui16". Each of its items is called a specifier. For example,
// `ports:[]1..4ui16` has:
//
// - The label `ports:`, which names the value.
// - The list marker `[]`.
// - The count `1..4`, which says how many arguments the list takes.
// - The type `ui16`, which is the type code `ui` and the bit size 16.
//
// The parser does not stop at a mistake. It returns a list of pieces, each of which is one of two
// things:
//
// - A `DraftSpecifier`, which is a specifier that may have an invalid part.
// - An error for text that is not a specifier at all, such as a stray comma.
//
// This file separates the pieces into specifiers and issues (errors). It also finds the errors that
// the parser does not look for, such as a label that is used twice.

import { arityOf, hasVariableArity } from "./arity";
import type { Count, FormatIssue, FormatIssueCode, ParsedFormat, Span, Specifier } from "./ast";
import type { DraftSpecifier, Piece } from "./error-rules";
import { printSpecifier } from "./print-format";
import { quoteText } from "../text/visible-text";

/**
 * Separates the pieces into specifiers and issues. Adds an issue for each invalid count or label.
 *
 * `start` and `end` are the offsets of the whole format, which an `empty-format` issue points at.
 */
export function checkPieces(
  start: number,
  pieces: readonly (Piece | Piece[])[],
  end: number,
): ParsedFormat {
  const specifiers: Specifier[] = [];
  const issues: FormatIssue[] = [];
  const drafts: DraftSpecifier[] = [];
  for (const piece of pieces.flat()) {
    if ("type" in piece) drafts.push(piece);
    if (isValidSpecifier(piece)) specifiers.push(piece);
    else collectInvalidPiece(piece, specifiers, issues);
  }
  if (pieces.length === 0) {
    const message = 'the format is empty; write a type code for each argument, as in "is[]3f32"';
    issues.push({ code: "empty-format", message, span: { start, end } });
  }

  const report: Report = (code, span, message) => issues.push({ code, message, span });
  checkCounts(drafts, report);
  checkLabels(drafts, report);
  return { specifiers, issues: issues.sort(byPosition) };
}

function isValidSpecifier(piece: Piece): piece is Specifier {
  return !("issue" in piece) && !("issue" in piece.type);
}

/**
 * Adds the errors of a piece to `issues`. If the only mistake is a misplaced count, as in `3i`
 * where a list of three integers is written `[]3i`, the corrected specifier is also added to
 * `specifiers`.
 */
function collectInvalidPiece(piece: Piece, specifiers: Specifier[], issues: FormatIssue[]): void {
  if (!("type" in piece)) {
    issues.push(piece.issue);
    return;
  }
  const { issue, ...draft } = piece;
  const { type, span } = draft;
  if ("issue" in type) {
    // An issue's `span` is the text to underline. A missing type, as in `port:`, leaves no text to
    // underline, so the issue points at the whole specifier instead.
    issues.push(type.issue.code === "missing-type" ? { ...type.issue, span } : type.issue);
    if (issue && type.issue.code !== "missing-type") issues.push(issue);
  } else if (issue) {
    const specifier = { ...draft, type };
    specifiers.push(specifier);
    issues.push({
      ...issue,
      message: `${issue.message}; write ${quoteText(printSpecifier(specifier))}`,
    });
  }
}

/** A comparator for `sort` that orders nodes or issues from left to right. */
export function byPosition(left: { span: Span }, right: { span: Span }): number {
  return left.span.start - right.span.start;
}

type Report = (code: FormatIssueCode, span: Span, message: string) => void;

/**
 * Reports three mistakes in how many arguments the specifiers take:
 *
 * - An invalid count, as in `[]3..1s`.
 * - A list with a default, as in `[]..s=a`.
 * - An optional or variable-length specifier after a list with no upper bound. In `a:[]..s b?:i`,
 *   the list `a` takes every spare argument, so the optional `b` could never get one.
 */
function checkCounts(drafts: readonly DraftSpecifier[], report: Report): void {
  let afterUnboundedList = false;
  for (const draft of drafts) {
    const problem = draft.count && countErrorMessage(draft.count);
    if (draft.count && problem) report("invalid-count", draft.count.span, problem);
    if (draft.slice && draft.default) {
      const message =
        'a list cannot have a default after "="; for a flag, use the option default: [...]; for positional arguments, "[].." allows an empty list';
      report("invalid-default", draft.default.span, message);
    }
    if (afterUnboundedList && hasVariableArity(arityOf(draft))) {
      const message =
        "this can never be filled, because an earlier list takes all the extra arguments; " +
        "give that list an upper bound, or make this specifier required and of fixed length";
      report("unreachable-count", draft.span, message);
    }
    afterUnboundedList ||= draft.count?.max === null;
  }
}

/** Returns what is wrong with a count, or undefined if the count is valid. */
function countErrorMessage({ min, max }: Count): string | undefined {
  if (!Number.isSafeInteger(Math.max(min, max ?? 0))) return "this count is too large";
  if (max === 0 && min === 0) return 'a count of 0 takes nothing; write 1 or more, or ".." for any';
  if (max !== null && max < min) return `this range runs backwards; write ${max}..${min}`;
  return undefined;
}

/**
 * Checks the three rules for labels. If one specifier has a label, every specifier must have one.
 * No label may be used twice. White space must separate a label from the previous specifier.
 */
function checkLabels(drafts: readonly DraftSpecifier[], report: Report): void {
  if (!drafts.some((draft) => draft.label)) return;
  const names = new Set<string>();
  let previous: DraftSpecifier | undefined;
  for (const draft of drafts) {
    const { label, span, type } = draft;
    const touching = previous?.span.end === span.start;
    // An invalid type can split one specifier in two. `port: ui16` is parsed as `port:`, which has
    // no type, and `ui16`, which has no label. The missing type is already reported, so a second
    // error about the missing label would only confuse.
    const hasTypeError = "issue" in type || (previous !== undefined && "issue" in previous.type);
    if (label) {
      const { name } = label;
      if (names.has(name))
        report("duplicate-label", label.span, `${quoteText(name)} is taken; rename it`);
      if (touching)
        report("missing-space", label.span, `put a space before the label ${quoteText(name)}`);
      names.add(name);
    } else if (!hasTypeError) {
      report("mixed-labels", span, "this has no label; label every specifier, or none");
    }
    previous = draft;
  }
}
