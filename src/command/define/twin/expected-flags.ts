import type { Digit } from "../../../grammar/twin/characters";
import type { FormatValues, ValidFormat } from "../../../grammar/twin/format";
import type { ReadSpecifier } from "../../../grammar/twin/specifier";
import type { Advice, Foreign } from "../advice";
import type { FlagDefinition, ShorthandDefinition } from "../definition";
import type { Bare, Negated, OptionOf, Shorthand, SwitchCodes, TypeOf, ValueOf } from "./results";

/** Text that cannot be typed as a name. */
export type NoWord = "" | "-" | "--" | `${string}${" " | "="}${string}`;

export type UnknownOption<Key, Others> = Key extends keyof Others
  ? `Unknown option '${Key & string}'; ${Others[Key] & string}`
  : `Unknown option '${Key & string}'`;

/** The keys of the flags with a value, along a chain of commands. */
export type KeysIn<Scope> = Scope extends [infer Flags, infer Above]
  ? | { [Key in keyof Flags]-?: Flags[Key] extends Shorthand ? never : Key }[keyof Flags]
    | KeysIn<Above>
  : Scope extends "open"
    ? string
    : never;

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
    : ExpectedShorthand<Flag, Table, Scope, Name> extends infer Opaque extends object
      ? Opaque
      : never;

type NameKey = keyof NameOptions<unknown, unknown, unknown, unknown>;

/** Most flags have one such option. Without the flag's own type, the compiler can reuse its answer. */
type Alone<Key extends ShapeKey, Given, Type extends string, Table> = ShapeOptions<
  { type: Type } & { [Only in Key]: Given },
  Given,
  Type,
  Table
>[Key];

type ShapeKey = keyof ShapeOptions<unknown, unknown, string, unknown>;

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

/** What each option should be. The compiler works out only the members that it is asked for. */
interface NameOptions<Flag, Given, Scope, Name> {
  short: Given extends "" | Digit | "." | "-" | " " | "=" | Long<Given>
    ? Advice["short"]
    : Given extends string
      ? Unclaimed<`-${Given}`, Scope, Name, Given>
      : Given;
  names: Flag extends { short: string; names: object }
    ? Advice["namesAndShort"]
    : Given extends readonly []
      ? Advice["noNames"]
      : { [Order in keyof Given]: Spelling<Given[Order], Flag, Scope, Name> };
  needs: string[] extends Given
    ? Given
    : Name extends OptionOf<Given, number>
      ? Advice["needsItself"]
      : readonly KeysIn<Scope>[];
  env: Given extends "" ? Advice["env"] : Given;
}

type Long<Text> = Text extends `${string}${infer Rest}` ? (Rest extends "" ? never : Text) : never;

type Spelling<Given, Flag, Scope, Name> = string extends Given
  ? Given
  : Given extends `${"-" | "+"}${string}`
    ? Given extends NoWord | "+"
      ? NoSpelling<Given>
      : [Given, Flag] extends [
            "-<n>",
            { type: "b" } | { count: true } | { keyed: true } | Shorthand,
          ]
        ? Advice["number"]
        : Unclaimed<Given, Scope, Name, Given>
    : NoSpelling<Given>;

type NoSpelling<Given> =
  `'${Given & string}' in names is no spelling; write it as it is typed, as in '-o' or '--out'`;

/** A spelling that is not a literal, as `-${string}`, is nobody's rival. */
type Unclaimed<Word extends string, Scope, Name, Given> =
  Record<never, never> extends Record<Word, 1>
    ? Given
    : Exclude<RivalsFor<Claims<OptionOf<Scope, "0">>, Word>, Name> extends infer Rival extends
          string
      ? [Rival] extends [never]
        ? Given
        : `flags '${Rival}' and '${Name & string}' are both ${Word}`
      : Given;

type RivalsFor<Claim, Word> = Claim extends [Word, infer Key] ? Key : never;

/** `[spelling, key]` for each spelling that a command's own flags ask for. */
type Claims<Flags> = {
  [Key in keyof Flags]-?: Flags[Key] extends { short: infer Short extends string }
    ? [`-${Short}`, Key]
    : Flags[Key] extends { names: readonly (infer Each)[] }
      ? Each extends unknown
        ? [Each, Key]
        : never
      : never;
}[keyof Flags];

type Ranged = `[]${number | ""}..${string}`;

/** The twin of `clashIn` and of the checks on presets. A type that is not a literal clashes with nothing. */
interface ShapeOptions<Flag, Given, Type extends string, Table> {
  default: [Given] extends [NonNullable<unknown> | null]
    ? Flag extends { required: true }
      ? Advice["requiredDefault"]
      : HasDefault<Type, Table> extends true
        ? Advice["twoDefaults"]
        : Whole<Flag, Table> | null
    : Whole<Flag, Table> | null | undefined;
  negated: Whole<Flag, Table> | false | null | undefined;
  bare: Unless<
    Given,
    IsSwitch<Flag, Type, Table>,
    Advice["switchBare"],
    One<Flag, Table> | true | undefined
  >;
  required: Given extends true
    ? HasDefault<Type, Table> extends true
      ? Advice["requiredDefault"]
      : Given
    : Given;
  separator: Given extends ""
    ? Advice["separator"]
    : Flag extends { keyed: boolean }
      ? [Flag, Given] extends [{ keyed: true }, `${string}=${string}`]
        ? Advice["keyedSeparator"]
        : Given
      : Unless<Given, Lacks<Type, `[]${string}`>, Advice["separator"]>;
  count: Flag extends { count: true } & (
    | { takes: string }
    | { bare: NonNullable<unknown> }
    | { keyed: true }
    | { repeat: true }
    | { required: true }
  )
    ? Advice["countAlone"]
    : Unless<Given, Lacks<Type, `${"i" | "ui" | "by"}${string}`>, Advice["countType"]>;
  keyed: Unless<
    Given,
    [Type] extends [`[]${string}`] ? true : false,
    Advice["keyedSlice"],
    Unless<Given, HasDefault<Type, Table>, Advice["keyedDefault"]>
  >;
  merge: Flag extends { keyed: boolean } | { repeat: boolean }
    ? Given
    : Unless<Given, Lacks<Type, Ranged>, Advice["merge"]>;
  repeat: Unless<
    Given,
    IsSwitch<Flag, Type, Table>,
    Advice["switchRepeat"],
    Unless<
      Given,
      Flag extends { keyed: true }
        ? true
        : Flag extends { takes: "many" } | { separator: string }
          ? false
          : [Type] extends [Ranged]
            ? true
            : false,
      Advice["repeatCollects"],
      Unless<Given, HasDefault<Type, Table>, Advice["repeatDefault"]>
    >
  >;
  takes: Given extends "boolean"
    ? Unless<
        Given,
        string extends Type
          ? false
          : [Type] extends [`[]${string}` | `${"s" | "i" | "ui" | "f"}${number | ""}`]
            ? true
            : false,
        Advice["takesBoolean"]
      >
    : Unless<
        Given,
        IsSwitch<Flag, Type, Table>,
        Advice["switchTakes"],
        TakesWords<Flag, Given, Type>
      >;
  placeholder: Unless<
    Given,
    Flag extends { count: true } ? true : IsSwitch<Flag, Type, Table>,
    Advice["placeholderSwitch"]
  >;
}

type TakesWords<Flag, Given, Type extends string> = Flag extends { takes: "many" }
  ? Unless<Given, Lacks<Type, Ranged>, Advice["takesMany"]>
  : Flag extends { takes: "any"; bare: NonNullable<unknown> }
    ? "keyed" extends keyof Flag
      ? Given
      : Advice["takesAny"]
    : [Flag, Type, "separator" & keyof Flag, Extract<Type, Ranged>] extends [
          { takes: "attached" },
          `[]${2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`,
          never,
          never,
        ]
      ? Advice["takesAttached"]
      : Given;

/** The advice if the option is certainly on and the clash is there. */
type Unless<Given, Clashes, Text, Otherwise = Given> = Clashes extends true
  ? undefined extends Given
    ? Otherwise
    : false extends Given
      ? Otherwise
      : Text
  : Otherwise;

type Lacks<Type extends string, Pattern> = [Extract<Type, Pattern>] extends [never]
  ? Pattern extends Type
    ? false
    : true
  : false;

type IsSwitch<Flag, Type, Table> = "keyed" extends keyof Flag
  ? false
  : [Type] extends [SwitchCodes<Table>]
    ? true
    : false;

type HasDefault<Type extends string, Table> = Type extends `${string}=${string}`
  ? ReadSpecifier<Type, Table> extends { spread: "defaulted" }
    ? true
    : false
  : false;

/** A whole value of a flag, and what one use or key of it gives. */
type Whole<Flag, Table> = Flag extends { keyed: true }
  ? Readonly<Record<string, One<Flag, Table> | Bare<Flag>>>
  : Flag extends { repeat: true }
    ? readonly (One<Flag, Table> | Bare<Flag>)[]
    : One<Flag, Table>;

type One<Flag, Table, Value = ValueOf<TypeOf<Flag>, Table>> = [Value] extends [unknown[]]
  ? Readonly<Value>
  : Value;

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
