import type { IsGreater } from "../../grammar/infer/characters";
import type { FormatValues, ValidFormat } from "../../grammar/infer/format";
import type { Advice, Foreign } from "../options/advice";
import type { CommandDefinition, SubcommandDefinition } from "../options/definition";
import type { ExpectedFlags, UnknownOption } from "./expected-flags";
import type { KeysIn, NoWord } from "./name-options";
import type { IsLoose, OptionOf, TableIn } from "./results";

/** `Definition` if it is valid. Otherwise what it should be, with each fault as text. */
export type ValidDefinition<Definition> = Checked<
  Definition,
  Expected<Definition, CommandDefinition, TableIn<Definition>, []>
>;

/** The same for one command, or for some flags, which may name any flag of their unknown parents. */
export type ValidSubcommand<Definition, Table> = Checked<
  Definition,
  Expected<Definition, SubcommandDefinition, Table, "open">
>;

export type ValidFlags<Flags, Table> = Checked<Flags, ExpectedFlags<Flags, Table, [Flags, "open"]>>;

export type ValidAppCommand<Definition> = Checked<
  Definition,
  IsLoose<Definition> extends true
    ? Definition
    : Expected<Definition, AppDefinition, TableIn<Definition>, "open"> &
        (keyof Definition & ("run" | "commands") extends never
          ? { run: "a command with no subcommands needs a run function" }
          : unknown)
>;

interface AppDefinition extends CommandDefinition, SubcommandDefinition {
  run: unknown;
  setup: unknown;
  "~context": unknown;
}

type Checked<Given, Wanted> = [Given] extends [Wanted] ? Given : NoInfer<Wanted>;

/** `Above` is a chain, `[the parent's flags, those above it]`, which ends in `[]` or `"open"`. */
type Expected<Level, Options, Table, Above> =
  IsLoose<Level> extends true
    ? Level
    : {
        [Key in keyof Level]: Key extends keyof Options
          ? Key extends "args" | "rest"
            ? ValidFormat<Level[Key] & string, Table>
            : Key extends "flags"
              ? ExpectedFlags<Level[Key], Table, [Level[Key], Above]>
              : Key extends CheckedKey
                ? LevelOptions<
                    Level,
                    Level[Key],
                    Table,
                    [Level extends { flags: infer Flags } ? Flags : unknown, Above]
                  >[Key]
                : Level[Key]
          : UnknownOption<Key, Foreign["command"]>;
      };

type CheckedKey = keyof LevelOptions<unknown, unknown, unknown, unknown>;

/** What each option should be. The compiler works out only the members that it is asked for. */
interface LevelOptions<Level, Given, Table, Scope> {
  commands: {
    [Name in keyof Given]: Name extends NoWord
      ? Advice["commandName"]
      : Given[Name] extends { "~context": unknown }
        ? Given[Name]
        : Expected<Given[Name], SubcommandDefinition, Table, Scope>;
  };
  aliases: [Extract<OptionOf<Given, number>, NoWord>] extends [never]
    ? Given
    : Advice["commandName"];
  defaultCommand: Level extends { args: string } | { rest: string }
    ? Given extends string
      ? Advice["defaultArgs"]
      : Given
    : string extends Given
      ? string
      : ChildNames<OptionOf<Level, "commands">>;
  exclusive: Groups<Given, Scope>;
  atLeastOne: Groups<Given, Scope>;
  together: Groups<Given, Scope>;
  flagsFirst: Level extends { flagsFirst: true; rest: string }
    ? Advice["flagsFirstRest"]
    : WithArgs<Level, Given>;
  unknownFlags: WithArgs<Level, Given>;
  verbatim: Level extends { verbatim: true } & (
    | { flags: object }
    | { commands: object }
    | { rest: string }
    | { flagsFirst: true }
    | { unknownFlags: string }
  )
    ? Advice["verbatim"]
    : WithArgs<Level, Given>;
  argHelp: Given extends readonly unknown[]
    ? Given
    : {
        [Label in keyof Given]: Label extends
          LabelsIn<OptionOf<Level, "args" | "rest">, Table> | number | `${number}`
          ? Given[Label]
          : string extends Label
            ? Given[Label]
            : `argHelp describes '${Label & string}', which is not in args`;
      };
  examples: { [Order in keyof Given]: OnlyKnown<Given[Order], "line" | "help"> };
  standardFlags: [Given, "version" & keyof Level] extends [
    { version: readonly [string, ...string[]] },
    never,
  ]
    ? Advice["version"]
    : OnlyKnown<Given, keyof NonNullable<CommandDefinition["standardFlags"]>>;
  usageStatus: Given extends number
    ? `${Given}` extends "0" | `-${string}` | `${string}.${string}`
      ? Advice["usageStatus"]
      : number extends Given
        ? Given
        : IsGreater<`${Given}`, "255"> extends true
          ? Advice["usageStatus"]
          : Given
    : Given;
}

type OnlyKnown<Given, Known> = {
  [Key in keyof Given]: Key extends Known ? Given[Key] : UnknownOption<Key, unknown>;
};

type WithArgs<Level, Given> = [Given, "args" & keyof Level] extends [true | "args", never]
  ? Advice["needsArgs"]
  : Given;

type Groups<Given, Scope> =
  string[] extends OptionOf<Given, number>
    ? Given
    : [Extract<OptionOf<Given, number>, readonly [] | readonly [unknown]>] extends [never]
      ? readonly (readonly KeysIn<Scope>[])[]
      : Advice["group"];

type LabelsIn<Format, Table> = Format extends string
  ? unknown[] extends FormatValues<Format, Table>
    ? string
    : keyof FormatValues<Format, Table>
  : never;

type ChildNames<Commands> = keyof Commands | AliasesIn<Commands[keyof Commands]>;

type AliasesIn<Child> = Child extends { aliases: readonly (infer Alias)[] } ? Alias : never;
