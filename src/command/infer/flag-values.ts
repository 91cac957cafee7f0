// Infers the types of parsed flag values from the flags' definitions. `Table` maps each type code,
// such as `s` or `ui`, to its value types. These options of a flag change the type of its value:
//
// - `default`, `required` and `count` mean that the value is never `undefined`.
// - `repeat` collects the values in an array.
// - `keyed` collects entries such as `-D a=1` in a record.
// - `bare` is the value when the flag is typed without one, as in `--color`.
// - `negated` is the value of `--no-color`.
//
// A shorthand is a flag with the option `sets`. It sets other flags, and has no value of its own.

import type { Option, Shorthand } from "./definition-parts";
import type { BooleanCodes, HasInlineDefault, ParsedValue, TypeString } from "./flag-type";

/**
 * The type of the parsed `flags`. `{ port: "ui16=80", name: "s" }` gives
 * `{ port: number; name: string | undefined }`. Shorthands are left out.
 *
 * The test for `FlagWithValue` selects a fast path when there are no shorthands: the compiler then
 * evaluates a flag only when it is used. The `& {}` makes a hover show the members, and not this
 * type's name.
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

/** The type of one flag's value. Fast cases are tested first. */
export type FlagValue<Flag, Table> = Flag extends string
  ? ValueFromType<Flag, Table>
  : keyof Flag & OptionThatChangesValue extends never
    ? ValueFromType<Flag["type" & keyof Flag], Table>
    : keyof Flag & SpecialOption extends never
      ? SingleValue<Flag, TypeString<Flag>, Table>
      : SpecialValue<Flag, Table>;

type OptionThatChangesValue = "default" | "required" | "count" | SpecialOption;
// The options that `SingleValue` cannot handle, plus the marker of an inherited flag (`"~table"`).
type SpecialOption = "keyed" | "repeat" | "bare" | "negated" | keyof WithOwnTable<unknown>;

/** The value of a flag that has only a type. For example, `"i"` gives `number | undefined`. */
type ValueFromType<Type, Table> = Type extends string
  ? ParsedValue<Type, Table> | IfAbsent<Type, Table>
  : unknown;

// The type to add to a flag's value for when the user leaves the flag out. That is normally
// `undefined`. Nothing (`never`) is added for a boolean flag, which is then false, or for a type
// string with a default, such as "i=5".
type IfAbsent<Type extends string, Table> =
  HasInlineDefault<Type, Table> extends true
    ? never
    : Type extends PlainBoolean<Table>
      ? never
      : undefined;

// The type string of a single boolean, such as "b", with or without a leading `*`.
type PlainBoolean<Table> = `${"" | "*"}${BooleanCodes<Table>}`;

/**
 * The value of a flag without `repeat` or `keyed`. For example, `{ type: "i", default: null }`
 * gives `number | null`.
 */
type SingleValue<Flag, Type extends string, Table> = Flag extends NeverAbsent
  ? ParsedValue<Type, Table> | NullDefault<Flag>
  : ParsedValue<Type, Table> | IfAbsent<Type, Table> | NullDefault<Flag>;

type NeverAbsent = { required: true } | { count: true } | { default: NonNullable<unknown> | null };

/** `null` for a flag with `default: null`, and otherwise `never`. */
export type NullDefault<Flag> = null & Flag["default" & keyof Flag];

// The value of a flag that has a `SpecialOption`. An inherited flag that carries its parent's table
// is evaluated again with that table.
type SpecialValue<Flag, Table> =
  Flag extends WithOwnTable<infer Own>
    ? FlagValue<Omit<Flag, keyof WithOwnTable<Own>>, Own>
    : | CollectedValue<Flag, Table, ParsedValue<TypeString<Flag>, Table> | BareValue<Flag>>
      | NegatedValue<Flag>
      | NullDefault<Flag>;

// The value of a flag that may collect several elements: a record for `keyed`, a list for `repeat`,
// and otherwise a single value. If `keyed` or `repeat` has the type `boolean` rather than `true`,
// the compiler cannot tell whether the option is on. The value is then a union of both outcomes.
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

/**
 * The value that `bare` adds to a flag's type: `true` for `bare: true`. Any other value, such as
 * `bare: "auto"`, already belongs to the flag's type and adds nothing.
 */
export type BareValue<Flag> = true extends Option<Flag, "bare"> ? true : never;

/**
 * The value that `--no-x` adds to a flag's type: `false` for `negated: false`, and `null` for
 * `negated: null`. A pair of names, as in `{ bare: true, names: ["--color", "--no-color"] }`,
 * implies `negated: false`.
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

// An inherited flag that carries the `Table` of the command that declared it. The flag's type code
// is looked up in that table, and not in the subcommand's. `WithParentTypeTable` adds this marker.
interface WithOwnTable<Table> {
  "~table": Table;
}

/**
 * Marks a parent's flags with the parent's `Table`, for a subcommand that has its own `types`
 * option. The subcommand still inherits a flag such as `wait: "dur"`, but in its own table the code
 * `dur` may be missing or mean something else.
 */
export type WithParentTypeTable<Flags, Table> = {
  [Key in keyof Flags]: Flags[Key] extends WithOwnTable<unknown>
    ? Flags[Key]
    : (Flags[Key] extends string ? { type: Flags[Key] } : Flags[Key]) & WithOwnTable<Table>;
};

/**
 * One entry of a result's `uses`. With the option `uses: true`, that list has the flags and
 * positional arguments in the order in which they were typed. A flag's entry is like
 * `{ flag: "port", value: 80 }`, and a positional argument's is like
 * `{ flag: null, word: "a.txt" }`.
 *
 * `value` also allows `null` if some shorthand sets the flag to `null`. For example, if
 * `--any-port` has `sets: { port: null }`, typing it gives `{ flag: "port", value: null }`.
 *
 * `Table extends unknown` is always true. It makes hovers and a user's declaration files show the
 * members, and not this type's name.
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

/** The `value` of an entry in `uses`. The user did give the flag, so it is typed as if required. */
type OccurrenceValue<Flag, Table> = Flag extends string
  ? ParsedValue<Flag, Table>
  : FlagValue<Omit<Flag, "default" | "required"> & { required: true }, Table>;

/** The values that the shorthands in the union `Flag` give to the flag `Key`. */
type ShorthandValue<Flag, Key> = Flag extends Shorthand ? Option<Flag["sets"], Key> : never;
