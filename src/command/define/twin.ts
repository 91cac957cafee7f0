import type { FormatValues, LooseValues, ValidFormat } from "../../grammar/twin/format";
import type { Builtins } from "../../types/builtins";
import type { Registry } from "../../types/registry";
import type { CommandDefinition, FlagDefinition, SubcommandDefinition } from "./definition";

type TableIn<Definition> = Definition extends { types: Registry<infer Table> } ? Table : Builtins;

type TypeOf<Flag> = Flag extends string ? Flag : Flag["type" & keyof Flag] & string;

type ValueOf<Type extends string, Table> =
  FormatValues<Type, Table> extends [infer Value] ? Value : unknown;

/** `undefined`, unless the flag always has a value. */
type Absence<Flag, Table> = Flag extends { required: true } | { default: NonNullable<unknown> }
  ? never
  : TypeOf<Flag> extends `${"" | "*"}${SwitchCodes<Table>}`
    ? never
    : undefined;

type SwitchCodes<Table> = {
  [Code in keyof Table & string]: Table[Code] extends { isSwitch: true } ? Code : never;
}[keyof Table & string];

/** A command's own flag definitions over those it inherits. */
type FlagsAt<Level, Inherited> = Level extends { flags: infer Own }
  ? Omit<Inherited, keyof Own> & Own
  : Inherited;

type FlagValues<Flags, Table> = {
  -readonly [Key in keyof Flags]: ValueOf<TypeOf<Flags[Key]>, Table> | Absence<Flags[Key], Table>;
} & {};

/** Whether a level's type is a declared one, whose contents are not known. */
type IsLoose<Level> = undefined extends Level[keyof Level & ("flags" | "args" | "commands")]
  ? true
  : false;

type Below<Path extends string, Name extends string | number> = Path extends ""
  ? `${Name}`
  : `${Path} ${Name}`;

type ResultsAt<Level, Table, Path extends string, Flags> =
  IsLoose<Level> extends true
    ? LooseResult<Path | Below<Path, string>>
    : | {
          command: Path;
          flags: FlagValues<Flags, Table>;
          args: Level extends { args: infer Format extends string }
            ? FormatValues<Format, Table>
            : [];
        }
      | (Level extends { commands: infer Commands }
          ? ResultsBelow<Commands, Table, Path, Flags>
          : never);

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

interface LooseResult<Path> {
  command: Path;
  flags: Record<string, unknown>;
  args: LooseValues;
}

/** What a definition parses to: a union that narrows on `command`. */
export type ResultOf<Definition> = ResultsAt<
  Definition,
  TableIn<Definition>,
  "",
  FlagsAt<Definition, unknown>
>;

/** `Definition` if it is valid. Otherwise what it should be, with each fault as text. */
export type ValidDefinition<Definition> = [Definition] extends [ExpectedRoot<Definition>]
  ? Definition
  : NoInfer<ExpectedRoot<Definition>>;

type ExpectedRoot<Definition> = Expected<
  Definition,
  CommandDefinition,
  TableIn<Definition>,
  FlagsAt<Definition, unknown>
>;

type Expected<Level, Options, Table, Flags> =
  IsLoose<Level> extends true
    ? Level
    : {
        [Key in keyof Level]: Key extends "args"
          ? ValidFormat<Level[Key] & string, Table>
          : Key extends "flags"
            ? { [Name in keyof Level[Key]]: ExpectedFlag<Level[Key][Name], Table> }
            : Key extends "commands"
              ? ExpectedCommands<Level[Key], Table, Flags>
              : Key extends "exclusive" | "together"
                ? string[] extends Level[Key][number & keyof Level[Key]]
                  ? Level[Key]
                  : readonly (readonly (keyof Flags)[])[]
                : KnownOption<Level, Key, Options>;
      };

type ExpectedCommands<Commands, Table, Flags> = {
  [Name in keyof Commands]: Expected<
    Commands[Name],
    SubcommandDefinition,
    Table,
    FlagsAt<Commands[Name], Flags>
  >;
};

type ExpectedFlag<Flag, Table> = Flag extends string
  ? ValidFlagType<Flag, Table>
  : {
      [Key in keyof Flag]: Key extends "type"
        ? ValidFlagType<TypeOf<Flag>, Table>
        : Key extends "default"
          ? AsDefault<ValueOf<TypeOf<Flag>, Table>> | undefined
          : KnownOption<Flag, Key, FlagDefinition>;
    };

type AsDefault<Value> = [Value] extends [unknown[]] ? Readonly<Value> : Value;

type ValidFlagType<Type extends string, Table> = [FormatValues<Type, Table>] extends [[unknown]]
  ? ValidFormat<Type, Table>
  : unknown[] extends FormatValues<Type, Table>
    ? Type
    : "Invalid format: a flag's type is one specifier, with no label";

type KnownOption<Owner, Key extends keyof Owner, Options> = Key extends keyof Options
  ? Owner[Key]
  : `Unknown option '${Key & string}'`;
