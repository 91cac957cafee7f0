import type { Span } from "../grammar/ast";

export type ArgumentIssueCode =
  | "invalid-value"
  | "out-of-range"
  | "too-few-arguments"
  | "too-many-arguments"
  | "too-many-issues"
  | "cannot-stringify"
  | "unknown-flag"
  | "unknown-command"
  | "typographic-dash"
  | "missing-value"
  | "unexpected-value"
  | "wrong-value-count"
  | "missing-flag"
  | "conflicting-flags"
  | "shadowed-flag"
  | "unreadable-config"
  | "invalid-config"
  | "unknown-config-key"
  | "help-requested"
  | "version-requested"
  | "config-requested"
  | "completion-requested";

export interface ArgumentIssue {
  readonly code: ArgumentIssueCode;
  readonly message: string;
  /** The argument's place in argv. For a missing one, the length of argv. */
  readonly index?: number;
  /** The specifier's place in the format. */
  readonly span?: Span;
  /** The flag's key in the command's definition. */
  readonly flag?: string;
  /** Where the flag's value came from. */
  readonly source?: "argv" | "env" | "config";
  /** What the type's plugin threw. */
  readonly cause?: unknown;
  /** With `too-many-issues`: how many issues are left out. */
  readonly omitted?: number;
}

export const MAX_ISSUES = 100;

export function omissionIssue(omitted: number): {
  code: "too-many-issues";
  message: string;
  omitted: number;
} {
  const message = `${pluralize(omitted, "more issue")} ${omitted === 1 ? "is" : "are"} not shown`;
  return { code: "too-many-issues", message, omitted };
}

export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Keeps the first `MAX_ISSUES` faults, and counts the rest. */
export class ErrorList<Item> {
  readonly kept: Item[];
  omitted: number;

  constructor(earlier?: { readonly kept: readonly Item[]; readonly omitted: number }) {
    this.kept = earlier?.kept.length ? [...earlier.kept] : [];
    this.omitted = earlier?.omitted ?? 0;
  }

  get count(): number {
    return this.kept.length + this.omitted;
  }

  get full(): boolean {
    return this.kept.length >= MAX_ISSUES;
  }

  add(error: Item): void {
    if (this.full) this.omitted++;
    else this.kept.push(error);
  }

  addAll(others: ErrorList<Item>): void {
    for (const error of others.kept) this.add(error);
    this.omitted += others.omitted;
  }
}

export function toIssues<Item>(
  { kept, omitted }: ErrorList<Item>,
  word: (error: Item) => ArgumentIssue,
): ArgumentIssue[] {
  return [...kept.map((error) => word(error)), ...(omitted > 0 ? [omissionIssue(omitted)] : [])];
}
