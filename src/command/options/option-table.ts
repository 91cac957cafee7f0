/**
 * This folder says what an author may write in a definition.
 *
 * - `definition.ts` has the public types and their hover docs.
 * - `flag-options.ts` and `command-options.ts` have one row for each option: the kind of value that
 *   it takes, and the rules that it must obey. The compiler checks the rows against the public
 *   types, so an option cannot be added to one and forgotten in the other.
 * - `check-options.ts` checks a definition against the rows when the program runs.
 * - `advice.ts` passes the text of each rule to `../infer`, which shows it as a compile error.
 *
 * The tables are plain literals with no spread, so that bundlers can drop them from a program that
 * only calls `parse`. This file has the types of the tables.
 */

/** What a JavaScript caller must pass as an option's value. `"any"` leaves the check to the rules. */
export type OptionKind =
  "string" | "nonEmptyString" | "boolean" | "object" | "list" | "strings" | "function" | "any";

/** Something that must hold when an option is set. `Subject` is the flag or command that has it. */
export interface Rule<Subject> {
  /** The message for the author. At run time, "this option" is replaced by the option's name. */
  readonly advice: string;
  /** Absent if `../compile` checks the rule, because the check needs other flags or commands. */
  readonly isBrokenBy?: (subject: Subject) => boolean;
}

/** One option of a table. Each rule has a name that is unique among all tables. */
export interface OptionRow<Subject, Kind = OptionKind> {
  readonly kind: Kind;
  readonly rules?: Readonly<Record<string, Rule<Subject>>>;
}

/** A table that has exactly one row for each option of `Definition`, with a kind that fits its type. */
export type OptionTable<Definition, Subject = unknown> = {
  readonly [Name in keyof Definition]-?: OptionRow<
    Subject,
    KindsFor<Exclude<Definition[Name], undefined>>
  >;
};

/** The kinds that describe the type `Value`. A union such as `string | false` needs `"any"`. */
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
