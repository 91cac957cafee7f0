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
  const message = `${counted(omitted, "more issue")} ${omitted === 1 ? "is" : "are"} not shown`;
  return { code: "too-many-issues", message, omitted };
}

export function counted(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Collects the first `MAX_ISSUES` issues and counts the rest. */
export class Report {
  private readonly kept: ArgumentIssue[] = [];
  private omitted = 0;

  get failed(): boolean {
    return this.kept.length > 0;
  }

  get full(): boolean {
    return this.kept.length >= MAX_ISSUES;
  }

  get issues(): readonly ArgumentIssue[] {
    return this.omitted > 0 ? [...this.kept, omissionIssue(this.omitted)] : this.kept;
  }

  /** Calls `describe` only if there is room for what it returns. */
  add(describe: () => ArgumentIssue): void {
    if (this.full) this.omitted++;
    else this.kept.push(describe());
  }
}
