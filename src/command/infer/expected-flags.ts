import type { FormatValues, ValidFormat } from "../../grammar/infer/format";
import type { Advice, Foreign } from "../options/advice";
import type { FlagDefinition, ShorthandDefinition } from "../options/definition";
import type { NameKey, NameOptions, NoWord } from "./name-options";
import type { Bare, Negated, OptionOf, Shorthand } from "./results";
import type { Alone, ShapeKey, ShapeOptions, Whole } from "./shape-options";

export type UnknownOption<Key, Others> = Key extends keyof Others
  ? `Unknown option '${Key & string}'; ${Others[Key] & string}`
  : `Unknown option '${Key & string}'`;

type NoKey = NoWord | `-${string}`;

export type ExpectedFlags<Flags, Table, Scope> = keyof Flags & NoKey extends never
  ? { [Name in keyof Flags]: ExpectedFlag<Flags[Name], Table, Scope, Name> }
  : { [Name in keyof Flags]: Name extends NoKey ? Advice["key"] : Flags[Name] };

// Two forms here are for the compiler's sake. It caches `ValidFlagType` only in a condition, and
// `Opaque` keeps it from working through rare branches for every flag.
type ExpectedFlag<Flag, Table, Scope, Name> = Flag extends string
  ? Flag extends ValidFlagType<Flag, Table>
    ? Flag
    : ValidFlagType<Flag, Table>
  : Flag extends { type: infer Type extends string; sets?: undefined }
    ? {
        [Key in keyof Flag]: Key extends "type"
          ? Type extends ValidFlagType<Type, Table>
            ? Type
            : ValidFlagType<Type, Table>
          : Key extends ShapeKey
            ? keyof Flag & ShapeKey extends Key
              ? Alone<Key, Flag[Key], Type, Table>
              : ShapeOptions<Flag, Flag[Key], Type, Table>[Key] extends infer Opaque
                ? Opaque
                : never
            : Key extends NameKey
              ? NameOptions<Flag, Flag[Key], Scope, Name>[Key] extends infer Opaque
                ? Opaque
                : never
              : Key extends keyof FlagDefinition
                ? Flag[Key]
                : UnknownOption<Key, Foreign["flag"]>;
      }
    : (
          Flag extends Shorthand ? ExpectedShorthand<Flag, Table, Scope, Name> : Typeless<Flag>
        ) extends infer Opaque extends object
      ? Opaque
      : never;

type Typeless<Flag> = { type: string } & {
  [Key in keyof Flag]: Key extends keyof FlagDefinition
    ? Flag[Key]
    : UnknownOption<Key, Foreign["flag"]>;
};

type ExpectedShorthand<Flag, Table, Scope, Name> = {
  [Key in keyof Flag]: Key extends "sets"
    ? {
        [Target in keyof Flag[Key]]: string extends Target
          ? unknown
          : Settable<Scope, Target, Table>;
      }
    : Key extends "type"
      ? Flag[Key] extends undefined
        ? undefined
        : Advice["shorthandType"]
      : Key extends "short" | "names"
        ? NameOptions<Flag, Flag[Key], Scope, Name>[Key]
        : Key extends keyof ShorthandDefinition
          ? Flag[Key]
          : UnknownOption<Key, Foreign["flag"]>;
};

type Settable<Scope, Key, Table> = Scope extends [infer Flags, infer Above]
  ? Key extends keyof Flags
    ? Flags[Key] extends Shorthand
      ? `sets names the shorthand '${Key & string}'; write what that sets`
      : | Whole<Flags[Key], Table>
        | Bare<Flags[Key]>
        | Negated<Flags[Key]>
        | (null & OptionOf<Flags[Key], "default">)
    : Settable<Above, Key, Table>
  : Scope extends "open"
    ? unknown
    : `sets names no flag '${Key & string}'`;

/** For an empty type an editor offers the members of this union. */
type ValidFlagType<Type extends string, Table> = Type extends ""
  ? keyof Table
  : [FormatValues<Type, Table>] extends [[unknown]]
    ? [FormatValues<Type, Table>, ValidFormat<Type, Table>] extends [[[]], Type]
      ? "Invalid format: this slice takes nothing; write a count or '..' after '[]'"
      : ValidFormat<Type, Table>
    : unknown[] extends FormatValues<Type, Table>
      ? Type
      : "Invalid format: a flag's type is one specifier, with no label";
