// Turns the mistakes in a definition into readable compile errors.
//
// From the definition that the author wrote, these types build an expected type of the same shape.
// A valid option is expected as it is. An invalid one is expected to be a string literal that holds
// the advice. For `{ type: "s", count: true }`, the compiler then underlines `count` and reports:
//
//     Type 'true' is not assignable to type '"count needs an integer type, …"'.
//
// The texts come from `Advice`, so they are the same as those of the run-time errors.

import type { IsGreater } from "../../grammar/infer/characters";
import type { FormatValues, ValidFormat } from "../../grammar/infer/format";
import type { Advice, Foreign } from "../options/advice";
import type { AppCommandOptions } from "../options/app-command";
import type {
  BuiltInFlagNames,
  CommandDefinition,
  Example,
  SubcommandDefinition,
} from "../options/definition";
import type { AppMark, ElementOf, IsLoose, NotEmpty, Option, TypeTable } from "./definition-parts";
import type { ExpectedFlags, UnknownOption } from "./expected-flags";
import type { FlagsDocs, OwnDocs, TreeDocs } from "./hover-docs";
import type { ExpectedBuiltInNames, InvalidName } from "./name-options";
import type { FlagScope, KeysInScope, NoParent, UnknownParents } from "./scope";

/** The parameter type of `command`: `Definition` if it is valid, and otherwise its expected type. */
export type ValidDefinition<Definition> = Checked<
  Definition,
  ExpectedCommand<
    Definition,
    keyof CommandDefinition | (Definition extends AppMark ? AppOption : never),
    TypeTable<Definition>,
    NoParent
  >,
  TreeDocs<Definition>
>;

/** The parameter type of `subcommand`. A flag key that it does not have may be a parent's, so it passes. */
export type ValidSubcommand<Definition, Table> = Checked<
  Definition,
  ExpectedCommand<Definition, keyof SubcommandDefinition, Table, UnknownParents>,
  TreeDocs<Definition>
>;

/** The parameter type of `defineFlags`. A flag key that it does not have may be another flag's, so it passes. */
export type ValidFlags<Flags, Table> = Checked<
  Flags,
  ExpectedFlags<FlagScope<Flags, Table, UnknownParents>>,
  FlagsDocs<Flags>
>;

/** The parameter type of `defineCommand`. Each child has been checked by its own call, and is not checked again. */
export type ValidAppCommand<Definition> = Checked<
  Definition,
  ExpectedAppCommand<Definition, TypeTable<Definition>>,
  OwnDocs<Definition>
>;

/**
 * `Actual` if it fits `Expected`, and otherwise `Expected`. The compiler infers `Actual` from the first branch.
 *
 * `Docs` adds only doc comments: see `hover-docs.ts`. It is left out when inference has failed and
 * `Actual` has an index signature, because it would then hide the compiler's own error.
 *
 * The plain form would be `[Actual] extends [Expected] ? Actual : Expected`. Both of its branches
 * show the unevaluated `Expected` to the compiler, which then searches it for the contextual type
 * of every property of every definition. `Fits` and `Hidden` prevent that, and halve the work.
 */
type Checked<Actual, Expected, Docs> =
  Fits<Actual, Expected> extends true
    ? Actual & NoInfer<string extends keyof Actual ? unknown : Docs>
    : [Expected] extends [infer Hidden extends object]
      ? Hidden
      : never;

type Fits<Actual, Expected> = [Actual] extends [Expected] ? true : false;

/** The further options of a command that `defineCommand` takes or has returned. */
type AppOption = keyof AppCommandOptions | keyof AppMark;

/** `defineCommand` cannot know whether its command will be a root or a subcommand. */
type AnyOption = keyof CommandDefinition | keyof SubcommandDefinition | AppOption;

type RootOnlyOption = Exclude<keyof CommandDefinition, keyof SubcommandDefinition>;
type RootOnlyAppOption = Exclude<RootOnlyOption, AppOption>;
type SubcommandOnlyOption = Exclude<keyof SubcommandDefinition, keyof CommandDefinition>;

/** The advice for an option that a command may not have, by name. */
type Hints<Allowed> = Omit<Foreign["command"], "action" | "handler"> &
  Record<"action" | "handler", "run" extends Allowed ? "write run" : Foreign["command"]["action"]> &
  Record<RootOnlyOption, "only the root command has it"> &
  Record<SubcommandOnlyOption, "only a subcommand has it">;

type ExpectedAppCommand<Command, Table> =
  IsLoose<Command> extends true
    ? Command
    : {
        [Name in keyof Command]: Name extends "commands"
          ? ExpectedAppChildren<Command[Name]>
          : ExpectedOption<Name, Command, AnyOption, Table, UnknownParents>;
      } & HandlerRequirement<Command>;

/** Only `defineCommand` can type a handler's parameters, so a plain object cannot be a child. */
type ExpectedAppChildren<Children> = {
  [Name in keyof Children]: Name extends InvalidName
    ? Advice["commandName"]
    : Children[Name] extends AppMark
      ? WithoutRootOptions<Children[Name]>
      : "wrap this subcommand in defineCommand({ ... })";
};

/** Accepts a child unless it certainly has an option that only a root may have, such as `version`. */
type WithoutRootOptions<Child, Found = keyof Child & RootOnlyAppOption> = [Found] extends [never]
  ? unknown
  : undefined extends Option<Child, Found>
    ? unknown
    : UnknownOption<Found, Hints<AppOption>>;

/** Demands `run` of a command with no children. A copy such as `{ ...push, hidden: true }` has one already. */
type HandlerRequirement<Command> = keyof Command & ("run" | keyof AppMark) extends never
  ? Command extends { commands: infer Children }
    ? keyof Children extends never
      ? MissingHandler
      : unknown
    : MissingHandler
  : unknown;

type MissingHandler = { run: "a command with no subcommands needs a run function" } & {};

/** `Allowed` is the union of the option names that the command may have. `Parent` is its parent's scope. */
type ExpectedCommand<Command, Allowed, Table, Parent> =
  IsLoose<Command> extends true
    ? Command
    : { [Name in keyof Command]: ExpectedOption<Name, Command, Allowed, Table, Parent> };

/** The expected type of the option `Name`. An option with no rule here only has to fit its draft type. */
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
 * The expected type of each option, when `Command` has `Value` for it. This is an interface because
 * the compiler then evaluates only the member that is looked up.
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
          ? `defaultCommand names no command '${Value}'`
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

/** A child that `defineCommand` made may have its own `types`, which replace its parent's. */
type ExpectedChild<Child, Table, Scope> = Child extends AppMark
  ? ExpectedCommand<Child, keyof SubcommandDefinition | AppOption, TypeTable<Child, Table>, Scope>
  : ExpectedCommand<Child, keyof SubcommandDefinition, Table, Scope>;

type ExpectedCommandNames<Names> = [Extract<ElementOf<Names>, InvalidName>] extends [never]
  ? Names
  : Advice["commandName"];

/** The names and aliases of a command's children. */
type ChildNames<Children> = keyof Children | Aliases<Children[keyof Children]>;

type Aliases<Child> = Child extends { aliases: readonly (infer Alias)[] } ? Alias : never;

/** Each group must have two or more keys, all of flags in scope. A plain `string[][]` cannot be checked. */
type ExpectedGroups<Groups, Scope> =
  string[] extends ElementOf<Groups>
    ? Groups
    : [Extract<ElementOf<Groups>, readonly [] | readonly [unknown]>] extends [never]
      ? readonly (readonly KeysInScope<Scope>[])[]
      : Advice["group"];

/** An option that turns flags into positional arguments is an error on a command with no `args`. */
type RequiringArgs<Command, Value> = "args" extends keyof Command
  ? Value
  : [Value] extends [true | "args"]
    ? Advice["needsArgs"]
    : Value;

type ConflictsWithVerbatim =
  | { flags: object }
  | { commands: object }
  | { rest: string }
  | { flagsFirst: true }
  | { unknownFlags: string };

/** Each key of `argHelp` must be one of the labels in `Known`, or a position. */
type ExpectedArgHelp<ArgHelp, Known> = {
  [Label in keyof ArgHelp]: Label extends Known | number | `${number}`
    ? ArgHelp[Label]
    : string extends Label
      ? ArgHelp[Label]
      : `argHelp describes '${Label & string}', which is not in args`;
};

/** `"src:s dest:s"` gives `"src" | "dest"`. A format that is not a literal may have any label. */
type Labels<Format, Table> = Format extends string
  ? unknown[] extends FormatValues<Format, Table>
    ? string
    : keyof FormatValues<Format, Table>
  : never;

/** Expects an object as it is, except that a key outside `Known` is an unknown option. */
type WithKnownOptions<Options, Known> = {
  [Name in keyof Options]: Name extends Known ? Options[Name] : UnknownOption<Name, unknown>;
};

interface NamesVersionFlag {
  version: readonly [string, ...string[]];
}

/** True for a number literal that is not a whole number from 1 to 255. */
type IsInvalidStatus<Status> = Status extends number
  ? number extends Status
    ? false
    : `${Status}` extends "0" | `-${string}` | `${string}.${string}`
      ? true
      : IsGreater<`${Status}`, "255">
  : false;
