import type { FormatValues, LooseValues } from "../../../grammar/twin/format";
import type { ReadSpecifier } from "../../../grammar/twin/specifier";
import type { Builtins } from "../../../types/builtins";
import type { Registry } from "../../../types/registry";

export type TableIn<Definition> = Definition extends { types: Registry<infer Table> }
  ? Table
  : Builtins;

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

type FlagValue<Flag, Table> = Flag extends string
  ? ValueOf<Flag, Table> | Absence<Flag, Table>
  : Flag extends Unusual
    ? UnusualValue<Flag, Table, ValueOf<TypeOf<Flag>, Table>>
    : PlainValue<Flag, TypeOf<Flag>, Table>;

type PlainValue<Flag, Type extends string, Table> = Flag extends NeverAbsent
  ? ValueOf<Type, Table> | (null & Flag["default" & keyof Flag])
  : ValueOf<Type, Table> | Absence<Type, Table> | (null & Flag["default" & keyof Flag]);

type Unusual = { keyed: true } | { bare: unknown };

type UnusualValue<Flag, Table, Value> = Flag extends { keyed: true }
  ? Record<string, Value> | (null & Flag["default" & keyof Flag])
  : PlainValue<Flag, TypeOf<Flag>, Table> | (true & Flag["bare" & keyof Flag]);

type NeverAbsent = { required: true } | { count: true } | { default: NonNullable<unknown> | null };

/** A command's own flag definitions over those it inherits. */
type FlagsAt<Level, Inherited> = Level extends { flags: infer Own }
  ? Omit<Inherited, keyof Own> & Own
  : Inherited;

type FlagValues<Flags, Table> = {
  -readonly [Key in keyof Flags]: FlagValue<Flags[Key], Table>;
} & {};

/** Whether a level's type is a declared one, whose contents are not known. */
export type IsLoose<Level> = undefined extends Level[keyof Level & ("flags" | "args" | "commands")]
  ? true
  : false;

type Below<Path extends string, Name extends string | number> = Path extends ""
  ? `${Name}`
  : `${Path} ${Name}`;

type ResultsAt<Level, Table, Path extends string, Flags> =
  IsLoose<Level> extends true
    ? LooseResult<Path | Below<Path, string>>
    : | (Level extends { defaultCommand: string } ? never : OwnResult<Level, Table, Path, Flags>)
      | (Level extends { commands: infer Commands }
          ? ResultsBelow<Commands, Table, Path, Flags>
          : never);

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

type ResultsBelow<Commands, Table, Path extends string, Flags> = string extends keyof Commands
  ? LooseResult<Below<Path, string>>
  : {
      [Name in keyof Commands & (string | number)]: ResultsAt<
        Commands[Name],
        Table,
        Below<Path, Name>,
        FlagsAt<Commands[Name], Flags>
      >;
    }[keyof Commands & (string | number)];

// An alias that is not exported, so that the declarations of a user can spell it out.
type LooseResult<Path> = {
  command: Path;
  flags: Record<string, unknown>;
  args: LooseValues;
  rest?: LooseValues;
};

/** What a definition parses to: a union that narrows on `command`. */
export type ResultOf<Definition> = ResultsAt<
  Definition,
  TableIn<Definition>,
  "",
  FlagsAt<Definition, unknown>
>;
