import type { FormatValues, ValidFormat } from "../../../grammar/twin/format";
import type { CommandDefinition, FlagDefinition, SubcommandDefinition } from "../definition";
import type { IsLoose, SwitchCodes, TableIn, TypeOf, ValueOf } from "./results";

/** `Definition` if it is valid. Otherwise what it should be, with each fault as text. */
export type ValidDefinition<Definition> = [Definition] extends [ExpectedRoot<Definition>]
  ? Definition
  : NoInfer<ExpectedRoot<Definition>>;

type ExpectedRoot<Definition> = Expected<
  Definition,
  CommandDefinition,
  TableIn<Definition>,
  FlagKeys<Definition>
>;

/** The same for one command, which may name any flag of its unknown parents. */
export type ValidSubcommand<Definition, Table> = [Definition] extends [
  Expected<Definition, SubcommandDefinition, Table, string>,
]
  ? Definition
  : NoInfer<Expected<Definition, SubcommandDefinition, Table, string>>;

type FlagKeys<Level> = Level extends { flags: infer Flags } ? keyof Flags : never;

type Expected<Level, Options, Table, Keys> =
  IsLoose<Level> extends true
    ? Level
    : {
        [Key in keyof Level]: Key extends "args" | "rest"
          ? ValidFormat<Level[Key] & string, Table>
          : Key extends "flags"
            ? { [Name in keyof Level[Key]]: ExpectedFlag<Level[Key][Name], Table, Keys> }
            : Key extends "commands"
              ? ExpectedCommands<Level[Key], Table, Keys>
              : Key extends "exclusive" | "together"
                ? string[] extends Level[Key][number & keyof Level[Key]]
                  ? Level[Key]
                  : readonly (readonly Keys[])[]
                : Key extends "defaultCommand"
                  ? string extends Level[Key]
                    ? string
                    : ChildNames<Level["commands" & keyof Level]>
                  : KnownOption<Level, Key, Options>;
      };

type ChildNames<Commands> = keyof Commands | AliasesIn<Commands[keyof Commands]>;

type AliasesIn<Child> = Child extends { aliases: readonly (infer Alias)[] } ? Alias : never;

type ExpectedCommands<Commands, Table, Keys> = {
  [Name in keyof Commands]: Expected<
    Commands[Name],
    SubcommandDefinition,
    Table,
    Keys | FlagKeys<Commands[Name]>
  >;
};

type ExpectedFlag<Flag, Table, Keys> = Flag extends string
  ? ValidFlagType<Flag, Table>
  : {
      [Key in keyof Flag]: Key extends "type"
        ? ValidFlagType<TypeOf<Flag>, Table>
        : Key extends Unchecked
          ? Flag[Key]
          : Key extends keyof FlagDefinition
            ? ExpectedOption<Flag, Key, Table, Keys>
            : `Unknown option '${Key & string}'`;
    };

type Unchecked = Exclude<
  keyof FlagDefinition,
  "default" | "bare" | "takes" | "count" | "keyed" | "names" | "needs"
>;

type ExpectedOption<Flag, Key extends keyof Flag, Table, Keys> = Key extends "default"
  ? | (Flag extends { keyed: true }
        ? Readonly<Record<string, Given<Flag, Table>>>
        : Given<Flag, Table>)
    | null
    | undefined
  : Key extends "needs"
    ? string[] extends Flag[Key]
      ? Flag[Key]
      : readonly Keys[]
    : [Clash<Flag, Key, TypeOf<Flag>, Table>] extends [never]
      ? Key extends "bare"
        ? Given<Flag, Table> | true | undefined
        : Flag[Key]
      : Clash<Flag, Key, TypeOf<Flag>, Table>;

/** The combinations that are cheap to see. `command` refuses the others when it is called. */
type Clash<Flag, Key, Type extends string, Table> = string extends Type
  ? never
  : Key extends "names"
    ? Flag extends { short: string }
      ? "names and short cannot be combined"
      : never
    : Key extends "count"
      ? [Flag, Type] extends [{ count: true }, Exclude<Type, `${"i" | "ui" | "by"}${string}`>]
        ? "count needs an integer type"
        : never
      : Key extends "keyed"
        ? [Flag, Type] extends [{ keyed: true }, `[]${string}`]
          ? "keyed takes the type of one value, not a slice"
          : never
        : [Type, Extract<Flag, { keyed: true }>] extends [SwitchCodes<Table>, never]
          ? "a switch takes no word"
          : [Flag, Type] extends [{ takes: "many" }, Exclude<Type, `[]${string}..${string}`>]
            ? "takes: 'many' needs a ranged slice"
            : Flag extends { takes: "any"; bare: NonNullable<unknown> }
              ? "bare cannot be combined with takes: 'any'"
              : never;

type Given<Flag, Table, Value = ValueOf<TypeOf<Flag>, Table>> = [Value] extends [unknown[]]
  ? Readonly<Value>
  : Value;

/** For an empty type an editor offers the members of this union. */
type ValidFlagType<Type extends string, Table> = Type extends ""
  ? keyof Table
  : [FormatValues<Type, Table>] extends [[unknown]]
    ? ValidFormat<Type, Table>
    : unknown[] extends FormatValues<Type, Table>
      ? Type
      : "Invalid format: a flag's type is one specifier, with no label";

type KnownOption<Owner, Key extends keyof Owner, Options> = Key extends keyof Options
  ? Owner[Key]
  : `Unknown option '${Key & string}'`;
