import { arityOf, isVariable } from "./arity";
import type { Count, FormatIssue, FormatIssueCode, ParsedFormat, Span, Specifier } from "./ast";
import type { DraftSpecifier, Piece } from "./error-rules";
import { printSpecifier } from "./print-format";
import { quoteText } from "../text/visible-text";

/** Sorts what was read from `start` to `end` into specifiers and issues, and checks the whole. */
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

function collectInvalidPiece(piece: Piece, specifiers: Specifier[], issues: FormatIssue[]): void {
  if (!("type" in piece)) {
    issues.push(piece.issue);
    return;
  }
  const { issue, ...draft } = piece;
  const { type, span } = draft;
  if ("issue" in type) {
    // What is missing has no width, so the specifier that lacks it is marked.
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

export function byPosition(left: { span: Span }, right: { span: Span }): number {
  return left.span.start - right.span.start;
}

type Report = (code: FormatIssueCode, span: Span, message: string) => void;

function checkCounts(drafts: readonly DraftSpecifier[], report: Report): void {
  let afterUnboundedList = false;
  for (const draft of drafts) {
    const problem = draft.count && countErrorMessage(draft.count);
    if (draft.count && problem) report("invalid-count", draft.count.span, problem);
    if (draft.slice && draft.default) {
      const message = 'a slice has no default; for one that may be empty write "[].."';
      report("invalid-default", draft.default.span, message);
    }
    if (afterUnboundedList && isVariable(arityOf(draft))) {
      const message =
        "this can never be filled, because an earlier slice takes every spare argument; " +
        "give that one an upper bound, or this one an exact count";
      report("unreachable-count", draft.span, message);
    }
    afterUnboundedList ||= draft.count?.max === null;
  }
}

function countErrorMessage({ min, max }: Count): string | undefined {
  if (!Number.isSafeInteger(Math.max(min, max ?? 0))) return "this count is too large";
  if (max === 0 && min === 0) return 'a count of 0 takes nothing; write 1 or more, or ".." for any';
  if (max !== null && max < min) return `this range runs backwards; write ${max}..${min}`;
  return undefined;
}

function checkLabels(drafts: readonly DraftSpecifier[], report: Report): void {
  if (!drafts.some((draft) => draft.label)) return;
  const names = new Set<string>();
  let previous: DraftSpecifier | undefined;
  for (const draft of drafts) {
    const { label, span, type } = draft;
    const touching = previous?.span.end === span.start;
    // The isBrokenType of a misspelt or detached type are not a second problem.
    const isBrokenType = "issue" in type || (previous !== undefined && "issue" in previous.type);
    if (label) {
      const { name } = label;
      if (names.has(name))
        report("duplicate-label", label.span, `${quoteText(name)} is taken; rename it`);
      if (touching)
        report("missing-space", label.span, `put a space before the label ${quoteText(name)}`);
      names.add(name);
    } else if (!isBrokenType) {
      report("mixed-labels", span, "this has no label; label every specifier, or none");
    }
    previous = draft;
  }
}
