import type { Span } from "../grammar/ast";

/**
 * Identifies the kind of an `ArgumentIssue`. Codes stay the same between releases. A code that ends
 * in `-requested` is not an error: the user gave a built-in flag such as `--help`, and the issue's
 * message is the text to print.
 */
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

/** One error in the user's input: the command line, an environment variable or a config file. */
export interface ArgumentIssue {
  readonly code: ArgumentIssueCode;
  /** A description for people. The wording may change between releases, so test `code` instead. */
  readonly message: string;
  /** The index of the argument in argv. For a missing argument, this is the length of argv. */
  readonly index?: number;
  /**
   * Where the format declares the argument: the character offsets of `port:i` in `"host:s port:i"`.
   * This is not a position in what the user typed.
   */
  readonly span?: Span;
  /** The flag's property name in the definition's `flags`, such as `dryRun` for `--dry-run`. */
  readonly flag?: string;
  /** Where the flag's value came from. */
  readonly source?: "argv" | "env" | "config";
  /** The error behind the issue, such as what the type's `parse` function threw. */
  readonly cause?: unknown;
  /** How many further issues are not listed. Set only when `code` is `too-many-issues`. */
  readonly omitted?: number;
}

/** How many issues are reported in full. Any further issues are only counted. */
export const MAX_ISSUES = 100;

/** Builds the issue "3 more issues are not shown", which ends a list cut off at `MAX_ISSUES`. */
export function buildOverflowIssue(omitted: number): {
  code: "too-many-issues";
  message: string;
  omitted: number;
} {
  const message = `${pluralize(omitted, "more issue")} ${omitted === 1 ? "is" : "are"} not shown`;
  return { code: "too-many-issues", message, omitted };
}

/** Joins a count and a regular English noun: "1 value" or "2 values". */
export function pluralize(count: number, noun: string): string {
  return `${count} ${noun}${count === 1 ? "" : "s"}`;
}

/** Collects errors in bounded memory: keeps the first `MAX_ISSUES`, and only counts the rest. */
export class ErrorList<Item> {
  readonly kept: Item[];
  /** How many errors were added after the list was full. */
  omitted: number;

  /** Starts empty, or with a copy of the errors in `earlier`. */
  constructor(earlier?: { readonly kept: readonly Item[]; readonly omitted: number }) {
    this.kept = earlier?.kept.length ? [...earlier.kept] : [];
    this.omitted = earlier?.omitted ?? 0;
  }

  /** The number of errors, including those that were not kept. */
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

/** Turns each error in `kept` into an issue. Appends `too-many-issues` if the list overflowed. */
export function toIssues<Item>(
  { kept, omitted }: ErrorList<Item>,
  toIssue: (error: Item) => ArgumentIssue,
): ArgumentIssue[] {
  return [
    ...kept.map((error) => toIssue(error)),
    ...(omitted > 0 ? [buildOverflowIssue(omitted)] : []),
  ];
}
