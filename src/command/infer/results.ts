// This folder has only types. They take the literal type of a definition, the object that an author
// passes to `command()`, and answer two questions.
//
// - What does parsing return? This file walks the tree of commands, and flag-values.ts infers the
//   value of each flag.
// - Is the definition valid? expected.ts and the files that it imports turn mistakes into readable
//   compile errors.
//
// `Table` maps each type code, such as `s` or `ui`, to its value types. A command can choose its
// table with the option `types`. Strings such as `"host:s port:ui16"` are parsed in
// src/grammar/infer.

import type { FormatValues, LooseValues } from "../../grammar/infer/format";
import type { ChildPath, IsLoose, TypeTable } from "./definition-parts";
import type { FlagValues, Occurrence, WithParentTypeTable } from "./flag-values";

/**
 * The type that `parse` returns for a definition. It is a union with one member for each command,
 * and narrows on `command`. `{ commands: { add: { args: "s" } } }` gives `{ command: ""; flags: {};
 * args: [] } | { command: "add"; flags: {}; args: [string] }`.
 */
export type ResultOf<Definition> = TreeResults<
  Definition,
  TypeTable<Definition>,
  "",
  VisibleFlags<Definition, unknown>,
  false
>;

// The union of the parse results of `Command` and of its descendants. A command with the option
// `defaultCommand` adds no result of its own, because the subcommand that it names runs instead.
//
// `Flags` has the command's own flag definitions and the inherited ones. `Uses` is the value of the
// option `uses`, which adds a list of the typed flags and arguments to the result. A subcommand
// without that option takes its parent's value, `ParentUses`.
type TreeResults<
  Command,
  Table,
  Path extends string,
  Flags,
  ParentUses,
  Uses = Command extends { uses: infer Own } ? Own : ParentUses,
> =
  IsLoose<Command> extends true
    ? LooseResult<Path | ChildPath<Path, string>>
    : | (Command extends { defaultCommand: string }
          ? never
          : WithUses<OwnResult<Command, Table, Path, Flags>, Flags, Table, Uses>)
      | (Command extends { commands: infer Children }
          ? ChildResults<Children, Table, Path, Flags, Uses>
          : never);

type ChildResults<Children, Table, Path extends string, Flags, Uses> = string extends keyof Children
  ? LooseResult<ChildPath<Path, string>>
  : {
      [Name in keyof Children & (string | number)]: TreeResults<
        Children[Name],
        TypeTable<Children[Name], Table>,
        ChildPath<Path, Name>,
        VisibleFlags<Children[Name], InheritedFlags<Children[Name], Flags, Table>>,
        Uses
      >;
    }[keyof Children & (string | number)];

/**
 * The parent's flags, as a subcommand inherits them. If the subcommand has its own `types`, the
 * flags are marked so that their type codes are still looked up in the parent's table.
 */
type InheritedFlags<Child, Flags, ParentTable> = "types" extends keyof Child
  ? WithParentTypeTable<Flags, ParentTable>
  : Flags;

/** A command's own flag definitions, and the inherited ones that it does not redefine. */
type VisibleFlags<Command, Inherited> = Command extends { flags: infer Own }
  ? Omit<Inherited, keyof Own> & Own
  : Inherited;

/** The result of one command. `rest` has the arguments after `--`, if the command declares them. */
type OwnResult<Command, Table, Path, Flags> = Command extends {
  rest: infer Rest extends string;
}
  ? {
      command: Path;
      flags: FlagValues<Flags, Table>;
      args: ArgValues<Command, Table>;
      rest: FormatValues<Rest, Table>;
    }
  : { command: Path; flags: FlagValues<Flags, Table>; args: ArgValues<Command, Table> };

type ArgValues<Command, Table> = Command extends { args: infer Format extends string }
  ? FormatValues<Format, Table>
  : [];

/**
 * With the option `uses: true`, a result also lists the flags and positional arguments in the order
 * in which they were typed. This adds that list. `Uses` is the type of the option's value. The list
 * is optional if that type is `boolean`, as in `uses: isDebug`.
 */
export type WithUses<Result, Flags, Table, Uses> = true extends Uses
  ? Flattened<
      Result &
        ([Uses] extends [true]
          ? { uses: Occurrence<Flags, Table>[] }
          : { uses?: Occurrence<Flags, Table>[] })
    >
  : Result;

/** Turns `{ a: 1 } & { b: 2 }` into `{ a: 1; b: 2 }`, which is easier to read in a hover. */
export type Flattened<Intersection> = { [Key in keyof Intersection]: Intersection[Key] } & {};

/**
 * The result of a command whose flags and arguments the compiler does not know. That happens when
 * the definition has a general type, such as `CommandDefinition`.
 *
 * This is a type alias and not an interface, so that the compiler can write it out in a user's
 * declaration file without importing it.
 */
type LooseResult<Path> = {
  command: Path;
  flags: Record<string, unknown>;
  args: LooseValues;
  rest?: LooseValues;
  uses?: ({ flag: string; value: unknown } | { flag: null; word: string })[];
};
