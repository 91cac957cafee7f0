// The expected type of a `flags` object. See `expected.ts` for how it becomes a compile error.

import type { TrimStart } from "../../grammar/infer/characters";
import type { Advice, Foreign } from "../options/advice";
import type { FlagDefinition, ShorthandDefinition } from "../options/definition";
import type { Shorthand } from "./definition-parts";
import type { ValidFlagType } from "./flag-type";
import type { BareValue, NegatedValue, NullDefault } from "./flag-values";
import type { InvalidName, NameOption, NameOptions } from "./name-options";
import type { FlagScope, UnknownParents } from "./scope";
import type { FullValue, ValueOption, ValueOptions } from "./value-options";

/**
 * The error for an unknown option. `Hints` has advice for the options of other parsers, so
 * `description` gives `"Unknown option 'description'; write help"`.
 */
export type UnknownOption<Key, Hints> = Key extends keyof Hints
  ? `Unknown option '${Key & string}'; ${Hints[Key] & string}`
  : `Unknown option '${Key & string}'`;

type InvalidKey = InvalidName | `-${string}`;

/** The expected type of the flags in `Scope`. An invalid key is reported before any other error. */
export type ExpectedFlags<Scope extends FlagScope, Flags = Scope["flags"]> = keyof Flags &
  InvalidKey extends never
  ? { [Key in keyof Flags]: ExpectedFlag<Flags[Key], Scope, Key> }
  : { [Key in keyof Flags]: Key extends InvalidKey ? Advice["key"] : Flags[Key] };

/** A flag is a type string, an object with a `type`, or a shorthand. Anything else lacks its `type`. */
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
                : UnknownOption<Name, Foreign["flag"]>;
      }
    : Flag extends Shorthand
      ? ExpectedShorthand<Flag, Scope, Key>
      : ExpectedWithoutType<Flag>;

interface TypedFlag {
  type: string;
  sets?: undefined;
}

/** The options with no rule beyond their declared type, which the draft types enforce. */
type UncheckedOption = Exclude<keyof FlagDefinition, "type" | ValueOption | NameOption>;

/**
 * Most flags have at most one value option. Such a flag is checked as if it had nothing else, such
 * as its `help`, so that the compiler can reuse the answer for every flag with that type and option.
 */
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

/** Demands a `type`, and still reports unknown options, since one of them may be the cause. */
type ExpectedWithoutType<Flag> = { type: string } & {
  [Name in keyof Flag]: Name extends keyof FlagDefinition
    ? Flag[Name]
    : UnknownOption<Name, Foreign["flag"]>;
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
        : UnknownOption<Name, Foreign["flag"]>;
};

/** The values that a shorthand may give to the flag `Target`, which is looked up from `Scope` upwards. */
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
      : `sets names no flag '${Target & string}'`;
