// Checks a command's `flags` object at compile time, by building the "expected type" that the
// object must be assignable to. For a valid option, the expected type accepts what the author
// wrote. For an invalid option, it is a string literal that holds the error message. For example,
// in `{ type: "s", count: true }`, the expected type of `count` is
// `"count needs an integer type, …"`. The compiler prints that text when it reports that `true` is
// not assignable to it.
//
// The types below use these names:
//
// - `Key` is a flag's property name in `flags`, such as `"dryRun"`.
// - `Table` maps each type code that the flags may use to its value types. A type code is the short
//   name of a type, as `s` is for string.
// - `Scope` holds the command's `flags`, its `Table`, and the scope of the parent command.
// - `Advice` holds the texts of the error messages.
// - A shorthand is a flag that has no type and only sets other flags, such as
//   `quiet: { sets: { level: "error" } }`.

import type { TrimStart } from "../../grammar/infer/characters";
import type { Advice, ForeignOptionHints } from "../options/advice";
import type { FlagDefinition, ShorthandDefinition } from "../options/definition";
import type { Shorthand } from "./definition-parts";
import type { ValidFlagType } from "./flag-type";
import type { BareValue, NegatedValue, NullDefault } from "./flag-values";
import type { InvalidName, NameOption, NameOptions } from "./name-options";
import type { FlagScope, UnknownParents } from "./scope";
import type { FullValue, ValueOption, ValueOptions } from "./value-options";

/**
 * The error for an unknown option. `Hints` has advice for the option names of other parsers. For
 * example, `description` gives `"Unknown option 'description'; write help"`.
 */
export type UnknownOption<Key, Hints> = Key extends keyof Hints
  ? `Unknown option '${Key & string}'; ${Hints[Key] & string}`
  : `Unknown option '${Key & string}'`;

type InvalidKey = InvalidName | `-${string}`;

/**
 * The expected type of a `flags` object. The keys are checked first. If a key is invalid, as
 * `"--port"` is, only the invalid keys are reported. The options of the flags are checked once
 * every key is valid.
 */
export type ExpectedFlags<Scope extends FlagScope, Flags = Scope["flags"]> = keyof Flags &
  InvalidKey extends never
  ? { [Key in keyof Flags]: ExpectedFlag<Flags[Key], Scope, Key> }
  : { [Key in keyof Flags]: Key extends InvalidKey ? Advice["key"] : Flags[Key] };

/**
 * The expected type of one flag. A flag is a string such as `"ui16"`, an object with a `type`, or a
 * shorthand. Any other object is reported as missing its `type`.
 */
type ExpectedFlag<Flag, Scope extends FlagScope, Key> = Flag extends string
  ? ValidFlagType<Flag, Scope["table"]>
  : Flag extends TypedFlag
    ? {
        [Name in keyof Flag]: Name extends UncheckedOption
          ? unknown
          : Name extends "type"
            ? ValidFlagType<Flag["type"], Scope["table"]>
            : Name extends ValueOption
              ? ExpectedValueOption<Name, Flag, Scope["table"]>
              : Name extends NameOption
                ? NameOptions<Flag, Flag[Name], Scope, Key>[Name]
                : UnknownOption<Name, ForeignOptionHints["flag"]>;
      }
    : Flag extends Shorthand
      ? ExpectedShorthand<Flag, Scope, Key>
      : ExpectedWithoutType<Flag>;

interface TypedFlag {
  type: string;
  sets?: undefined;
}

// Options such as `help` only have to match their declared type. They need no check here, because
// the constraint on the type parameter of `command` (see draft.ts) already enforces that type.
type UncheckedOption = Exclude<keyof FlagDefinition, "type" | ValueOption | NameOption>;

// Checks an option that affects the flag's value, such as `default` or `repeat`.
//
// Usually a flag has only one option that affects its value. `ExpectedLoneOption` saves compile
// time in that case. It strips the flag down to that option and `type`. Flags that differ only in
// other options, such as `help`, then become the same type, which the compiler checks only once.
type ExpectedValueOption<Name extends ValueOption, Flag extends TypedFlag, Table> = keyof Flag &
  ValueOption extends Name
  ? ExpectedLoneOption<Name, Flag[Name & keyof Flag], Flag["type"], Table>
  : ValueOptions<Flag, Flag[Name & keyof Flag], TrimStart<Flag["type"]>, Table>[Name];

type ExpectedLoneOption<Name extends ValueOption, Value, Type extends string, Table> = ValueOptions<
  { type: Type } & Record<Name, Value>,
  Value,
  TrimStart<Type>,
  Table
>[Name];

/** Requires a `type`. Unknown options are reported too, since one may be a misspelt `type`. */
type ExpectedWithoutType<Flag> = { type: string } & {
  [Name in keyof Flag]: Name extends keyof FlagDefinition
    ? Flag[Name]
    : UnknownOption<Name, ForeignOptionHints["flag"]>;
};

type ExpectedShorthand<Flag, Scope, Key> = {
  [Name in keyof Flag]: Name extends "sets"
    ? { [Target in keyof Flag[Name]]: string extends Target ? unknown : Settable<Scope, Target> }
    : Name extends "type"
      ? Flag[Name] extends undefined
        ? undefined
        : Advice["shorthandType"]
      : Name extends keyof ShorthandDefinition
        ? Name extends NameOption
          ? NameOptions<Flag, Flag[Name], Scope, Key>[Name]
          : Flag[Name]
        : UnknownOption<Name, ForeignOptionHints["flag"]>;
};

/**
 * The values that a shorthand may give to the flag with the key `Target`, or an error message. The
 * flag is looked up in the shorthand's own command first, and then in each parent.
 */
type Settable<Scope, Target> =
  Scope extends FlagScope<infer Flags, infer Table, infer Parent>
    ? Target extends keyof Flags
      ? Flags[Target] extends Shorthand
        ? `sets names the shorthand '${Target & string}'; write what that sets`
        : | FullValue<Flags[Target], Table>
          | BareValue<Flags[Target]>
          | NegatedValue<Flags[Target]>
          | NullDefault<Flags[Target]>
      : Settable<Parent, Target>
    : Scope extends UnknownParents
      ? unknown
      : `sets refers to an unknown flag '${Target & string}'`;
