// Turns the mistakes in a definition, the object that an author passes to `command()`, into
// readable compile errors.
//
// From the definition's type, these types build an "expected type" with the same properties. For a
// valid option, the expected type is the type that the author wrote. For an invalid option, it is a
// string literal that holds the advice. For the flag `{ type: "s", count: true }`, the compiler
// then underlines `count` and reports:
//
//     Type 'true' is not assignable to type '"count needs an integer type, …"'.
//
// Most of the texts come from the type `Advice`, which holds the messages of the run-time errors.
//
// `subcommand()` and `defineFlags()` define a part of a program on its own, and `defineCommand()`
// defines a command together with its handler, `run`. Their arguments are checked in the same way.
// The types with "App" in their names are for `defineCommand`, which `argform/app` exports.
//
// `Table` maps each type code, such as `s` or `ui`, to its value types. A scope (`FlagScope`) holds
// the flags of a command and of its parents, for checking options that refer to flags by name.

import type { IsGreater } from "../../grammar/infer/characters";
import type { FormatValues, ValidFormat } from "../../grammar/infer/format";
import type { Advice, ForeignOptionHints } from "../options/advice";
import type { AppCommandOptions } from "../options/app-command";
import type {
  BuiltInFlagNames,
  CommandDefinition,
  Example,
  SubcommandDefinition,
} from "../options/definition";
import type {
  AppCommandBrand,
  ElementOf,
  IsLoose,
  NotEmpty,
  Option,
  TypeTable,
} from "./definition-parts";
import type { ExpectedFlags, UnknownOption } from "./expected-flags";
import type { FlagsDocs, CommandAndFlagDocs, CommandTreeDocs } from "./hover-docs";
import type { ExpectedBuiltInNames, InvalidName } from "./name-options";
import type { FlagScope, KeysInScope, NoParent, UnknownParents } from "./scope";

/**
 * The parameter type of `command`: `Definition` if it is valid, and otherwise its expected type.
 */
export type ValidDefinition<Definition> = Checked<
  Definition,
  ExpectedCommand<
    Definition,
    keyof CommandDefinition | (Definition extends AppCommandBrand ? AppOption : never),
    TypeTable<Definition>,
    NoParent
  >,
  CommandTreeDocs<Definition>
>;

/**
 * The parameter type of `subcommand`. An option such as `needs: ["host"]` may name a flag that the
 * subcommand does not declare, because a parent command may declare it.
 */
export type ValidSubcommand<Definition, Table> = Checked<
  Definition,
  ExpectedCommand<Definition, keyof SubcommandDefinition, Table, UnknownParents>,
  CommandTreeDocs<Definition>
>;

/**
 * The parameter type of `defineFlags`. An option such as `needs: ["host"]` may name a flag that is
 * not in `Flags`, because the command that uses these flags may declare it.
 */
export type ValidFlags<Flags, Table> = Checked<
  Flags,
  ExpectedFlags<FlagScope<Flags, Table, UnknownParents>>,
  FlagsDocs<Flags>
>;

/**
 * The parameter type of `defineCommand`. Subcommands are not checked again here, because each was
 * checked by its own call to `defineCommand`.
 */
export type ValidAppCommand<Definition> = Checked<
  Definition,
  ExpectedAppCommand<Definition, TypeTable<Definition>>,
  CommandAndFlagDocs<Definition>
>;

// Builds the parameter type of a function such as `command`. `Actual` is the type of the argument,
// which the compiler infers from the first branch. If `Actual` is assignable to `Expected`, the
// parameter accepts it. Otherwise the parameter has the type `Expected`, which causes the error.
//
// `Docs` checks nothing. It makes an editor show an option's doc comment on hover: see
// hover-docs.ts.
//
// `Docs` is left out if the compiler could not infer `Actual`, because it would hide the error that
// the compiler then reports. In that case `Actual` is the constraint of the type parameter. That
// constraint has an index signature, so `string extends keyof Actual` detects it.
//
// `[Actual] extends [Expected] ? Actual : Expected` would be simpler, but doubles the compiler's
// work. To infer each property of the argument, the compiler looks for that property in both
// branches, and so would expand `Expected` every time. Here the test is wrapped in `Fits`, and the
// second branch is `Hidden`, which is `Expected` under a name that inference does not look into.
type Checked<Actual, Expected, Docs> =
  Fits<Actual, Expected> extends true
    ? Actual & NoInfer<string extends keyof Actual ? unknown : Docs>
    : [Expected] extends [infer Hidden extends object]
      ? Hidden
      : never;

type Fits<Actual, Expected> = [Actual] extends [Expected] ? true : false;

/**
 * The properties that only a command from `defineCommand` has: options such as `run`, and the key
 * of `AppCommandBrand`, which marks the type of such a command.
 */
type AppOption = keyof AppCommandOptions | keyof AppCommandBrand;

/** The options that `defineCommand` allows. Its command may become a root or a subcommand. */
type AnyOption = keyof CommandDefinition | keyof SubcommandDefinition | AppOption;

type RootOnlyOption = Exclude<keyof CommandDefinition, keyof SubcommandDefinition>;
// The options of a `defineCommand`, such as `version`, that are an error once it is a subcommand.
type RootOnlyAppOption = Exclude<RootOnlyOption, AppOption>;
type SubcommandOnlyOption = Exclude<keyof SubcommandDefinition, keyof CommandDefinition>;

/**
 * Maps the name of an option that is not allowed to the advice for it. `ForeignOptionHints` has the
 * options that authors know from other argument parsers.
 */
type Hints<Allowed> = Omit<ForeignOptionHints["command"], "action" | "handler"> &
  Record<
    "action" | "handler",
    "run" extends Allowed ? "write run" : ForeignOptionHints["command"]["action"]
  > &
  Record<RootOnlyOption, "only the root command has it"> &
  Record<SubcommandOnlyOption, "only a subcommand has it">;

// `IsLoose` is true if the definition has a general type such as `CommandDefinition`, and not the
// type of an object literal. Such a definition cannot be checked, so it is accepted as it is.
type ExpectedAppCommand<Command, Table> =
  IsLoose<Command> extends true
    ? Command
    : {
        [Name in keyof Command]: Name extends "commands"
          ? ExpectedAppChildren<Command[Name]>
          : ExpectedOption<Name, Command, AnyOption, Table, UnknownParents>;
      } & HandlerRequirement<Command>;

/**
 * Requires each subcommand of a `defineCommand` to come from `defineCommand` too. In a plain
 * object, the parameters of `run` would not be inferred.
 */
type ExpectedAppChildren<Children> = {
  [Name in keyof Children]: Name extends InvalidName
    ? Advice["commandName"]
    : Children[Name] extends AppCommandBrand
      ? WithoutRootOptions<Children[Name]>
      : "wrap this subcommand in defineCommand({ ... })";
};

/**
 * Rejects a subcommand with an option that only the root command may have, such as `version`. If
 * the option's type includes `undefined`, the option may be absent at run time, so it is accepted.
 */
type WithoutRootOptions<Child, Found = keyof Child & RootOnlyAppOption> = [Found] extends [never]
  ? unknown
  : undefined extends Option<Child, Found>
    ? unknown
    : UnknownOption<Found, Hints<AppOption>>;

/**
 * Requires a `run` function if the command has no subcommands. A copy of an earlier `defineCommand`
 * result, such as `{ ...push, hidden: true }`, is exempt, because the original was checked.
 */
type HandlerRequirement<Command> = keyof Command & ("run" | keyof AppCommandBrand) extends never
  ? Command extends { commands: infer Children }
    ? keyof Children extends never
      ? MissingHandler
      : unknown
    : MissingHandler
  : unknown;

type MissingHandler = { run: "a command with no subcommands needs a run function" } & {};

/**
 * The expected type of a command. `Allowed` is the union of the option names that it may have, and
 * `Parent` is the scope of its parent command.
 */
type ExpectedCommand<Command, Allowed, Table, Parent> =
  IsLoose<Command> extends true
    ? Command
    : { [Name in keyof Command]: ExpectedOption<Name, Command, Allowed, Table, Parent> };

// The expected type of the option `Name`. There are three cases:
//
// - An option that is listed in `CommandOptions` is checked there.
// - Any other allowed option, such as `help`, only has to match its declared type. The constraint
//   on the type parameter of `command` (see draft.ts) already enforces that type.
// - An option that is not in `Allowed` is reported as unknown.
type ExpectedOption<
  Name extends keyof Command,
  Command,
  Allowed,
  Table,
  Parent,
> = Name extends Allowed
  ? Name extends CheckedOption
    ? CommandOptions<Command, Command[Name], Table, OwnScope<Command, Table, Parent>>[Name]
    : Command[Name]
  : UnknownOption<Name, Hints<Allowed>>;

type OwnScope<Command, Table, Parent> = FlagScope<
  Command extends { flags: infer Flags } ? Flags : unknown,
  Table,
  Parent
>;

type CheckedOption = keyof CommandOptions<unknown, unknown, unknown, FlagScope>;

/**
 * The expected type of each option of `Command`. `Value` is what the author wrote for the option
 * that is looked up. This is an interface because the compiler then evaluates only that one member.
 */
interface CommandOptions<Command, Value, Table, Scope extends FlagScope> {
  args: ValidFormat<Value & string, Table>;
  rest: ValidFormat<Value & string, Table>;
  flags: ExpectedFlags<Scope>;
  commands: {
    [Name in keyof Value]: Name extends InvalidName
      ? Advice["commandName"]
      : ExpectedChild<Value[Name], Table, Scope>;
  };
  aliases: ExpectedCommandNames<Value>;
  formerly: ExpectedCommandNames<Value>;
  section: NotEmpty<Value, "section">;
  deprecated: NotEmpty<Value, "deprecated">;
  envPrefix: NotEmpty<Value, "envPrefix">;
  defaultCommand: Command extends { args: string } | { rest: string }
    ? Value extends string
      ? Advice["defaultArgs"]
      : Value
    : string extends Value
      ? string
      : "commands" extends keyof Command
        ? ChildNames<Command["commands"]>
        : Value extends string
          ? `defaultCommand refers to an unknown command '${Value}'`
          : Value;
  exclusive: ExpectedGroups<Value, Scope>;
  atLeastOne: ExpectedGroups<Value, Scope>;
  together: ExpectedGroups<Value, Scope>;
  flagsFirst: Command extends { flagsFirst: true; rest: string }
    ? Advice["flagsFirstRest"]
    : RequiringArgs<Command, Value>;
  unknownFlags: RequiringArgs<Command, Value>;
  verbatim: Command extends { verbatim: true } & ConflictsWithVerbatim
    ? Advice["verbatim"]
    : RequiringArgs<Command, Value>;
  argHelp: Value extends readonly unknown[]
    ? Value
    : ExpectedArgHelp<Value, Labels<Option<Command, "args" | "rest">, Table>>;
  examples: { [Index in keyof Value]: WithKnownOptions<Value[Index], keyof Example> };
  standardFlags: [Value, "version" & keyof Command] extends [NamesVersionFlag, never]
    ? Advice["version"]
    : {
        [Name in keyof Value]: Name extends keyof BuiltInFlagNames
          ? ExpectedBuiltInNames<Value[Name]>
          : UnknownOption<Name, unknown>;
      };
  usageStatus: IsInvalidStatus<Value> extends true ? Advice["usageStatus"] : Value;
}

/**
 * The expected type of a subcommand. One that `defineCommand` made may have the option `types`, a
 * set of argument types. Its type codes are then looked up in that set, and not in its parent's.
 */
type ExpectedChild<Child, Table, Scope> = Child extends AppCommandBrand
  ? ExpectedCommand<Child, keyof SubcommandDefinition | AppOption, TypeTable<Child, Table>, Scope>
  : ExpectedCommand<Child, keyof SubcommandDefinition, Table, Scope>;

type ExpectedCommandNames<Names> = [Extract<ElementOf<Names>, InvalidName>] extends [never]
  ? Names
  : Advice["commandName"];

/** The names and aliases of a command's children. */
type ChildNames<Children> = keyof Children | Aliases<Children[keyof Children]>;

type Aliases<Child> = Child extends { aliases: readonly (infer Alias)[] } ? Alias : never;

/**
 * Checks an option such as `exclusive: [["json", "text"]]`. Each inner list must name two or more
 * flags of the command or its parents. A plain `string[][]` cannot be checked, and is accepted.
 */
type ExpectedGroups<Groups, Scope> =
  string[] extends ElementOf<Groups>
    ? Groups
    : [Extract<ElementOf<Groups>, readonly [] | readonly [unknown]>] extends [never]
      ? readonly (readonly KeysInScope<Scope>[])[]
      : Advice["group"];

// The options `flagsFirst: true`, `unknownFlags: "args"` and `verbatim: true` each make the parser
// treat some arguments that look like flags as positional arguments. Such an option is an error if
// the command has no `args` to receive those arguments.
type RequiringArgs<Command, Value> = "args" extends keyof Command
  ? Value
  : [Value] extends [true | "args"]
    ? Advice["needsArgs"]
    : Value;

// Matches a command with an option that cannot be combined with `verbatim: true`.
type ConflictsWithVerbatim =
  | { flags: object }
  | { commands: object }
  | { rest: string }
  | { flagsFirst: true }
  | { unknownFlags: string };

// The option `argHelp` gives help text to positional arguments, as in `{ src: "The file." }`. Each
// of its keys must be an argument's position, or one of the argument names in `Known`.
type ExpectedArgHelp<ArgHelp, Known> = {
  [Label in keyof ArgHelp]: Label extends Known | number | `${number}`
    ? ArgHelp[Label]
    : string extends Label
      ? ArgHelp[Label]
      : `argHelp describes '${Label & string}', which is not in args`;
};

/**
 * The names of the arguments in `args` or `rest`: `"src:s dest:s"` gives `"src" | "dest"`. Gives
 * `string` if the text is not a literal.
 */
type Labels<Format, Table> = Format extends string
  ? unknown[] extends FormatValues<Format, Table>
    ? string
    : keyof FormatValues<Format, Table>
  : never;

/** Reports each property of `Options` that is not in `Known` as an unknown option. */
type WithKnownOptions<Options, Known> = {
  [Name in keyof Options]: Name extends Known ? Options[Name] : UnknownOption<Name, unknown>;
};

// Matches a `standardFlags` option that gives the built-in version flag a name, as
// `{ version: ["-V"] }` does. That is an error if the command has no `version` to print.
interface NamesVersionFlag {
  version: readonly [string, ...string[]];
}

/** True if `Status` is a number literal, but not an exit status from 1 to 255. */
type IsInvalidStatus<Status> = Status extends number
  ? number extends Status
    ? false
    : `${Status}` extends "0" | `-${string}` | `${string}.${string}`
      ? true
      : IsGreater<`${Status}`, "255">
  : false;
