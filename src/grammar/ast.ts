// The syntax tree of a format. A format is a string that declares a program's positional arguments,
// such as "host:s port:ui16=80". Each item in it is a specifier, which has these parts:
//
//   port:ui16(1..999)=80   label `port:`, type code `ui` (unsigned integer), bit size `16`,
//                          constraint `(1..999)` and default `=80`
//   []1..4i                list marker `[]`, count `1..4` and type code `i` (integer)

/** A range of the format string. The offsets count UTF-16 code units, and `end` is exclusive. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** The `port:` in `port:ui16`. The parsed argument becomes the property `port` of the result. */
export interface Label {
  readonly name: string;
  /** True for `name?:`, whose argument may be left out. */
  readonly optional: boolean;
  readonly span: Span;
}

/** How many arguments a list takes: the `3` in `[]3i`, or the `1..4` in `[]1..4i`. */
export interface Count {
  readonly min: number;
  /** Null when there is no upper bound. */
  readonly max: number | null;
  /** True if the count is written with `..`, even when both bounds are equal. */
  readonly ranged: boolean;
  readonly span: Span;
}

/** The letters that choose a value's type: the `ui` in `port:ui16`. */
export interface TypeCode {
  readonly code: string;
  readonly span: Span;
}

/** The bit size after a type code: the `16` in `port:ui16`. */
export interface Bits {
  readonly value: number;
  readonly span: Span;
}

/** A value that is written in the format: one choice, one bound or a default. */
export interface Word {
  /** The value, with its quotes removed and its escapes resolved. */
  readonly text: string;
  /** The value as it is written, including any quotes. */
  readonly span: Span;
}

/**
 * The part in parentheses after a type: choices, as in `s(fast|slow)`, or inclusive bounds, as in
 * `i(1..10)`. A bound that is left out, as in `i(1..)`, is null.
 */
export type Constraint =
  | { readonly kind: "choices"; readonly choices: readonly Word[]; readonly span: Span }
  | {
      readonly kind: "bounds";
      readonly min: Word | null;
      readonly max: Word | null;
      readonly span: Span;
    };

/** The `=80` in `port:ui16=80`. The span includes the equals sign. */
export interface Default {
  readonly word: Word;
  readonly span: Span;
}

/**
 * One item of a format, which produces one value of the result. The format
 * `"host:s ports:[]1..ui16"` has two specifiers.
 */
export interface Specifier {
  readonly label: Label | null;
  /** True for a list, which is written with `[]`. */
  readonly slice: boolean;
  /**
   * A list's length. Null for a single value, and for `[]i`, which takes no arguments and always
   * gives `[]`. A list of any length is written `[]..i`.
   */
  readonly count: Count | null;
  /** True for `*i`. The `*` wraps each value in an object, so 5 becomes `{ value: 5 }`. */
  readonly pointer: boolean;
  readonly type: TypeCode;
  readonly bits: Bits | null;
  /** The choices or bounds. If there are none, the property is absent, not null. */
  readonly constraint?: Constraint;
  /** The value for an omitted argument. If there is none, the property is absent. */
  readonly default?: Default;
  readonly span: Span;
}

/** A correction to a format: replace the characters in `span` with `text`. */
export interface Edit {
  readonly span: Span;
  readonly text: string;
}

/** Identifies the kind of error in a format. Codes stay the same between releases. */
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

/** One error in a format, with its location. */
export interface FormatIssue<Code extends string = FormatIssueCode> {
  readonly code: Code;
  /** A description for people. The wording may change between releases, so test `code` instead. */
  readonly message: string;
  readonly span: Span;
  /** The correction, when only one is possible. A tool can apply it without asking. */
  readonly fix?: Edit;
  /** Likely corrections, when the author has to choose. */
  readonly suggestions?: readonly Edit[];
  /** The error thrown by a custom type's `bits` function, which checks a bit size, if it threw. */
  readonly cause?: unknown;
  /** How many further issues are not listed. Set only when `code` is `too-many-issues`. */
  readonly omitted?: number;
}

/** The result of `parseFormat`: a format's items and errors. */
export interface ParsedFormat {
  /** The specifiers, in order. One whose type code is unknown or missing is left out. */
  readonly specifiers: readonly Specifier[];
  /** The errors, from left to right. The list is empty if the syntax is valid. */
  readonly issues: readonly FormatIssue[];
}
