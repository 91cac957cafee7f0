// This folder says which options an author may write in the definition of a flag or a command.
//
// - `definition.ts` has the public types, with the docs that an editor shows.
// - `flag-options.ts` and `command-options.ts` have tables with one row for each option, such as
//   `hidden: { kind: "boolean" }`. A row gives the kind of value that the option takes, and any
//   rules that it must obey. TypeScript checks the rows against the public types, so an option
//   cannot be added to one and forgotten in the other.
// - `check-options.ts` checks a definition against the rows when the program runs.
// - `advice.ts` passes the message of each rule to `../infer`, which shows it as a compile error.
//
// The tables are plain literals with no spread, so that bundlers can drop them from a program that
// only calls `parse`. This file has the types of the tables.

/**
 * The kind of value that an option takes, as checked at run time. `"strings"` is a list of strings.
 * `"any"` accepts every value, and leaves the checking to the row's rules or to `../compile`.
 */
export type OptionKind =
  "string" | "nonEmptyString" | "boolean" | "object" | "list" | "strings" | "function" | "any";

/** Something that must hold when an option is set. `Subject` is the flag or command that has it. */
export interface Rule<Subject> {
  /**
   * The message for the author. Several options can share one rule, so the message may contain the
   * words "this option", which are replaced by the option's name at run time.
   */
  readonly advice: string;
  /**
   * Whether the flag or command breaks the rule. This is absent if the check needs to see other
   * flags or commands. `../compile` then does the check, and takes only the message from here.
   */
  readonly isBrokenBy?: (subject: Subject) => boolean;
}

/**
 * How to validate one option. `rules` is keyed by rule name. The rules of all tables are merged
 * into one object, so different rules must have different names.
 */
export interface OptionRow<Subject, Kind = OptionKind> {
  /** The kind of value that the option takes. */
  readonly kind: Kind;
  readonly rules?: Readonly<Record<string, Rule<Subject>>>;
}

/**
 * A table that has exactly one row for each option of `Definition`, with a kind that fits its type.
 */
export type OptionTable<Definition, Subject = unknown> = {
  readonly [Name in keyof Definition]-?: OptionRow<
    Subject,
    KindsFor<Exclude<Definition[Name], undefined>>
  >;
};

/**
 * The values of `kind` that a row may have, if its option has the TypeScript type `Value`. For
 * example, a `string` option may have the kind `"string"` or `"nonEmptyString"`. No single kind
 * fits a union such as `string | false`, so such an option must use `"any"`.
 */
type KindsFor<Value> = [Value] extends [boolean]
  ? "boolean"
  : [Value] extends [string]
    ? "string" | "nonEmptyString"
    : [Value] extends [readonly string[]]
      ? "strings" | "list"
      : [Value] extends [readonly unknown[]]
        ? "list"
        : [Value] extends [(...parameters: never) => unknown]
          ? "function"
          : [Value] extends [object]
            ? "object" | "any"
            : "any";
