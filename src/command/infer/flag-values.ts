// The types of the values in a result's `flags` and `uses`.

import type { Option, Shorthand } from "./definition-parts";
import type { BooleanCodes, HasInlineDefault, ParsedValue, TypeString } from "./flag-type";

/**
 * The `flags` of a result. `{ port: "ui16=80", name: "s" }` gives
 * `{ port: number; name: string | undefined }`. Shorthands are left out.
 *
 * The first branch is for flags with no shorthand among them, where the compiler need not look at
 * a flag until it is used. The `& {}` makes a hover show the members, and not this type's name.
 */
export type FlagValues<Flags, Table> = Flags[keyof Flags] extends FlagWithValue
  ? { -readonly [Key in keyof Flags]: FlagValue<Flags[Key], Table> } & {}
  : {
      -readonly [Key in keyof Flags as Flags[Key] extends Shorthand ? never : Key]: FlagValue<
        Flags[Key],
        Table
      >;
    } & {};

type FlagWithValue = string | { type: string };

/** The value of one flag. The cheap and common cases come first. */
export type FlagValue<Flag, Table> = Flag extends string
  ? ValueFromType<Flag, Table>
  : keyof Flag & OptionThatChangesValue extends never
    ? ValueFromType<Flag["type" & keyof Flag], Table>
    : keyof Flag & SpecialOption extends never
      ? SingleValue<Flag, TypeString<Flag>, Table>
      : SpecialValue<Flag, Table>;

type OptionThatChangesValue = "default" | "required" | "count" | SpecialOption;
type SpecialOption = "keyed" | "repeat" | "bare" | "negated" | keyof WithOwnTable<unknown>;

/** The value of a flag that has only a type: `"i"` gives `number | undefined`, and `"i=1"` gives `number`. */
type ValueFromType<Type, Table> = Type extends string
  ? ParsedValue<Type, Table> | IfAbsent<Type, Table>
  : unknown;

/** `undefined`, or `never` if the flag has a value anyway: it is a boolean, or its type has a default. */
type IfAbsent<Type extends string, Table> =
  HasInlineDefault<Type, Table> extends true
    ? never
    : Type extends PlainBoolean<Table>
      ? never
      : undefined;

type PlainBoolean<Table> = `${"" | "*"}${BooleanCodes<Table>}`;

/** The value of a flag that holds one value: `{ type: "i", default: null }` gives `number | null`. */
type SingleValue<Flag, Type extends string, Table> = Flag extends NeverAbsent
  ? ParsedValue<Type, Table> | NullDefault<Flag>
  : ParsedValue<Type, Table> | IfAbsent<Type, Table> | NullDefault<Flag>;

type NeverAbsent = { required: true } | { count: true } | { default: NonNullable<unknown> | null };

/** `null` for a flag with `default: null`, and otherwise `never`. */
export type NullDefault<Flag> = null & Flag["default" & keyof Flag];

type SpecialValue<Flag, Table> =
  Flag extends WithOwnTable<infer Own>
    ? FlagValue<Omit<Flag, keyof WithOwnTable<Own>>, Own>
    : | CollectedValue<Flag, Table, ParsedValue<TypeString<Flag>, Table> | BareValue<Flag>>
      | NegatedValue<Flag>
      | NullDefault<Flag>;

/**
 * A record for `keyed`, a list for `repeat`, and otherwise a single value. If the option is only
 * known to be a `boolean`, the result is the union of both cases.
 */
type CollectedValue<Flag, Table, Element> = Flag extends Collecting
  ? Collections<Flag, Element>
  : Collections<Flag, Element> | SingleValue<Flag, TypeString<Flag>, Table> | BareValue<Flag>;

type Collections<Flag, Element> =
  true extends Option<Flag, "repeat">
    ? Element[] | RecordIfKeyed<Flag, Element>
    : RecordIfKeyed<Flag, Element>;

type RecordIfKeyed<Flag, Element> =
  true extends Option<Flag, "keyed"> ? Record<string, Element> : never;

type Collecting = { keyed: true } | { repeat: true };

/** What `bare` adds to a flag's type: `true` for `bare: true`. Any other `bare` is of the type already. */
export type BareValue<Flag> = true extends Option<Flag, "bare"> ? true : never;

/**
 * What `--no-x` adds to a flag's type: `false` or `null`, if `negated` says so. Without `negated`,
 * `{ bare: true, names: ["--color", "--no-color"] }` also gives `false`.
 */
export type NegatedValue<Flag> = Flag extends { negated: NonNullable<unknown> | null }
  ? Extract<Flag["negated"], false | null>
  : | Extract<Option<Flag, "negated">, false | null>
    | (Flag extends { bare: unknown; names: readonly (infer Name)[] }
        ? FalseIfPaired<Name, Name>
        : never);

/** `false` if `Name` is `--no-x` and `AllNames` has `--x`. */
type FalseIfPaired<Name, AllNames> = Name extends `--no-${infer Rest}`
  ? `--${Rest}` extends AllNames
    ? false
    : never
  : never;

/** Marks a flag whose type is read with `Table`, whatever the `types` of the command that has it. */
interface WithOwnTable<Table> {
  "~table": Table;
}

/**
 * Ties flags to the table of the command that declared them. A child with its own `types` still
 * inherits its parent's `wait: "dur"`, although `dur` may be unknown to the child or mean something else.
 */
export type TiedToTable<Flags, Table> = {
  [Key in keyof Flags]: Flags[Key] extends WithOwnTable<unknown>
    ? Flags[Key]
    : (Flags[Key] extends string ? { type: Flags[Key] } : Flags[Key]) & WithOwnTable<Table>;
};

/**
 * An entry of a result's `uses`: one occurrence of a flag, or a positional argument. An occurrence
 * has the value `null` only if some shorthand sets its flag to `null`. The condition is always
 * true. It makes hovers and a user's declaration files show the members, and not this type's name.
 */
export type Occurrence<Flags, Table> = Table extends unknown
  ? | {
        [Key in keyof Flags]-?: Flags[Key] extends Shorthand
          ? never
          : {
              flag: `${Key & (string | number)}`;
              value:
                | OccurrenceValue<Flags[Key], Table>
                | (null & ShorthandValue<Flags[keyof Flags], Key>);
            };
      }[keyof Flags]
    | { flag: null; word: string }
  : never;

/** A flag that occurs is not absent, so its value is typed as if the flag were required. */
type OccurrenceValue<Flag, Table> = Flag extends string
  ? ParsedValue<Flag, Table>
  : FlagValue<Omit<Flag, "default" | "required"> & { required: true }, Table>;

/** The values that the shorthands in the union `Flag` give to the flag `Key`. */
type ShorthandValue<Flag, Key> = Flag extends Shorthand ? Option<Flag["sets"], Key> : never;
