import type { FormatValues, LooseValues } from "../../grammar/infer/format";
import type { ReadSpecifier } from "../../grammar/infer/specifier";
import type { Builtins } from "../../types/builtins";
import type { Registry } from "../../types/registry";

export type TableIn<Definition, Inherited = Builtins> = Definition extends {
  types: Registry<infer Table>;
}
  ? Table
  : Inherited;

export interface AppMark<Context = unknown> {
  readonly "~context": Context;
}

export type HandlerResult<Flags, Args, Rest, Uses, Table> = Flat<
  {
    command: string;
    flags: FlagValues<Flags, Table>;
    args: Args extends string ? FormatValues<Args, Table> : [];
  } & ([Rest] extends [string] ? { rest: FormatValues<Rest, Table> } : unknown) &
    (true extends Uses ? { uses: UseOf<Flags, Table>[] } : unknown)
>;
type Flat<All> = { [Key in keyof All]: All[Key] } & {};

export type TypeOf<Flag> = Flag extends string ? Flag : Flag["type" & keyof Flag] & string;

export type ValueOf<Type extends string, Table> =
  FormatValues<Type, Table> extends [infer Value] ? Value : unknown;

/** What a flag of this type is when no source has it: `undefined`, or else a value of the type. */
type Absence<Type extends string, Table> = Type extends `${"" | "*"}${SwitchCodes<Table>}`
  ? never
  : Type extends `${string}=${string}`
    ? ReadSpecifier<Type, Table> extends { spread: "defaulted" }
      ? never
      : undefined
    : undefined;

export type SwitchCodes<Table> = {
  [Code in keyof Table & string]: Table[Code] extends { isSwitch: true } ? Code : never;
}[keyof Table & string];

export type OptionOf<Flag, Key> = Flag[Key & keyof Flag];

type FlagValue<Flag, Table> = Flag extends string
  ? ValueOf<Flag, Table> | Absence<Flag, Table>
  : keyof Flag & ("keyed" | "repeat" | "bare" | "negated") extends never
    ? PlainValue<Flag, TypeOf<Flag>, Table>
    : | Collected<Flag, Table, ValueOf<TypeOf<Flag>, Table> | Bare<Flag>>
      | Negated<Flag>
      | (null & OptionOf<Flag, "default">);

type PlainValue<Flag, Type extends string, Table> = Flag extends NeverAbsent
  ? ValueOf<Type, Table> | (null & Flag["default" & keyof Flag])
  : ValueOf<Type, Table> | Absence<Type, Table> | (null & Flag["default" & keyof Flag]);

type NeverAbsent = { required: true } | { count: true } | { default: NonNullable<unknown> | null };

/** An option that is only known to be a boolean gives the types of both cases. */
type Collected<Flag, Table, Value> = Flag extends unknown
  ? | (true extends OptionOf<Flag, "keyed"> ? Record<string, Value> : never)
    | (true extends OptionOf<Flag, "repeat"> ? Value[] : never)
    | (Flag extends { keyed: true } | { repeat: true }
        ? never
        : PlainValue<Flag, TypeOf<Flag>, Table> | Bare<Flag>)
  : never;

export type Bare<Flag> = true extends OptionOf<Flag, "bare"> ? true : never;

/** Beside its `--x` on a flag with `bare`, `--no-x` gives `false` unless it is told otherwise. */
export type Negated<Flag> = Flag extends { negated: NonNullable<unknown> | null }
  ? Extract<Flag["negated"], false | null>
  : | Extract<OptionOf<Flag, "negated">, false | null>
    | (Flag extends { bare: unknown; names: readonly (infer Name)[] }
        ? FalseForPair<Name, Name>
        : never);

type FalseForPair<Name, All> = Name extends `--no-${infer Rest}`
  ? `--${Rest}` extends All
    ? false
    : never
  : never;

/** A command's own flag definitions over those it inherits. */
type FlagsAt<Level, Inherited> = Level extends { flags: infer Own }
  ? Omit<Inherited, keyof Own> & Own
  : Inherited;

type FlagValues<Flags, Table> = Flags[keyof Flags] extends string | { type: string }
  ? { -readonly [Key in keyof Flags]: FlagValue<Flags[Key], Table> } & {}
  : {
      -readonly [Key in keyof Flags as Flags[Key] extends Shorthand ? never : Key]: FlagValue<
        Flags[Key],
        Table
      >;
    } & {};

export interface Shorthand {
  sets: object;
}

type UseOf<Flags, Table> =
  | {
      [Key in keyof Flags]-?: Flags[Key] extends Shorthand
        ? never
        : {
            flag: `${Key & (string | number)}`;
            value: UseValue<Flags[Key], Table> | (null & SetTo<Flags[keyof Flags], Key>);
          };
    }[keyof Flags]
  | { flag: null; word: string };

type UseValue<Flag, Table> = Flag extends string
  ? ValueOf<Flag, Table>
  : FlagValue<Omit<Flag, "default" | "required"> & { required: true }, Table>;

type SetTo<Flag, Key> = Flag extends Shorthand ? OptionOf<Flag["sets"], Key> : never;

/** Whether a level's type is a declared one, whose contents are not known. */
export type IsLoose<Level> = undefined extends Level[keyof Level & ("flags" | "args" | "commands")]
  ? true
  : false;

type Below<Path extends string, Name extends string | number> = Path extends ""
  ? `${Name}`
  : `${Path} ${Name}`;

type ResultsAt<
  Level,
  Table,
  Path extends string,
  Flags,
  Above,
  Uses = Level extends { uses: infer Own } ? Own : Above,
> =
  IsLoose<Level> extends true
    ? LooseResult<Path | Below<Path, string>>
    : | (Level extends { defaultCommand: string }
          ? never
          : true extends Uses
            ? WithUses<OwnResult<Level, Table, Path, Flags>, UseOf<Flags, Table>[], Uses>
            : OwnResult<Level, Table, Path, Flags>)
      | (Level extends { commands: infer Commands }
          ? ResultsBelow<Commands, Table, Path, Flags, Uses>
          : never);

type WithUses<
  Result,
  List,
  Uses,
  All = Result & ([Uses] extends [true] ? { uses: List } : { uses?: List }),
> = {
  [Key in keyof All]: All[Key];
} & {};

type OwnResult<Level, Table, Path, Flags> = Level extends { rest: infer Rest extends string }
  ? {
      command: Path;
      flags: FlagValues<Flags, Table>;
      args: ArgsOf<Level, Table>;
      rest: FormatValues<Rest, Table>;
    }
  : { command: Path; flags: FlagValues<Flags, Table>; args: ArgsOf<Level, Table> };

type ArgsOf<Level, Table> = Level extends { args: infer Format extends string }
  ? FormatValues<Format, Table>
  : [];

type ResultsBelow<Commands, Table, Path extends string, Flags, Uses> = string extends keyof Commands
  ? LooseResult<Below<Path, string>>
  : {
      [Name in keyof Commands & (string | number)]: ResultsAt<
        Commands[Name],
        Table,
        Below<Path, Name>,
        FlagsAt<Commands[Name], Flags>,
        Uses
      >;
    }[keyof Commands & (string | number)];

// An alias that is not exported, so that the declarations of a user can spell it out.
type LooseResult<Path> = {
  command: Path;
  flags: Record<string, unknown>;
  args: LooseValues;
  rest?: LooseValues;
  uses?: ({ flag: string; value: unknown } | { flag: null; word: string })[];
};

/** What a definition parses to: a union that narrows on `command`. */
export type ResultOf<Definition> = ResultsAt<
  Definition,
  TableIn<Definition>,
  "",
  FlagsAt<Definition, unknown>,
  false
>;
