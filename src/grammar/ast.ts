/** Offsets into the format, in UTF-16 code units. `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

export interface Label {
  readonly name: string;
  /** Written `name?:`. */
  readonly optional: boolean;
  readonly span: Span;
}

export interface Count {
  readonly min: number;
  /** Null when there is no upper bound. */
  readonly max: number | null;
  /** Written with `..`. */
  readonly ranged: boolean;
  readonly span: Span;
}

export interface TypeCode {
  readonly code: string;
  readonly span: Span;
}

export interface Bits {
  readonly value: number;
  readonly span: Span;
}

/** A choice, a bound or a default. `text` has no quotes or escapes; `span` covers them. */
export interface Word {
  readonly text: string;
  readonly span: Span;
}

export type Constraint =
  | { readonly kind: "choices"; readonly choices: readonly Word[]; readonly span: Span }
  | {
      readonly kind: "bounds";
      readonly min: Word | null;
      readonly max: Word | null;
      readonly span: Span;
    };

export interface Default {
  readonly word: Word;
  readonly span: Span;
}

export interface Specifier {
  readonly label: Label | null;
  readonly slice: boolean;
  /** Null for a single value, and for `[]i`, which takes no arguments. */
  readonly count: Count | null;
  readonly pointer: boolean;
  readonly type: TypeCode;
  readonly bits: Bits | null;
  /** These two are absent when they are not written. */
  readonly constraint?: Constraint;
  readonly default?: Default;
  readonly span: Span;
}

/** Puts `text` in the place of `span`. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export type FormatIssueCode =
  | "empty-format"
  | "format-too-long"
  | "unexpected-character"
  | "unknown-type"
  | "missing-type"
  | "invalid-bits"
  | "count-without-slice"
  | "count-in-brackets"
  | "invalid-count"
  | "unreachable-count"
  | "duplicate-label"
  | "mixed-labels"
  | "missing-space"
  | "invalid-flag-type"
  | "invalid-constraint"
  | "invalid-default"
  | "too-many-issues";

export interface FormatIssue<Code extends string = FormatIssueCode> {
  readonly code: Code;
  readonly message: string;
  readonly span: Span;
  /** The correction, when the fault has one meaning. */
  readonly fix?: Edit;
  /** Likely corrections, when the author has to choose. */
  readonly suggestions?: readonly Edit[];
  /** What a plugin's `bits` predicate threw. */
  readonly cause?: unknown;
  /** With `too-many-issues`: how many issues are left out. */
  readonly omitted?: number;
}

export interface ParsedFormat {
  /** Every specifier whose type is known, in order. */
  readonly specifiers: readonly Specifier[];
  /** In order of position. The format is valid when there are none. */
  readonly issues: readonly FormatIssue[];
}
