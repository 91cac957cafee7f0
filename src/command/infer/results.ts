// This folder has only types. They take the literal type of a definition and answer two questions.
//
// - What does it parse to? This file walks the tree of commands, and `flag-values.ts` types each flag.
// - Is it valid? `expected.ts` and the files that it imports turn mistakes into readable compile errors.
//
// `Table` is always a registry's static table, which maps each type code to its value types. The
// format strings themselves are parsed by `src/grammar/infer`.

import type { FormatValues, LooseValues } from "../../grammar/infer/format";
import type { ChildPath, IsLoose, TypeTable } from "./definition-parts";
import type { FlagValues, Occurrence, TiedToTable } from "./flag-values";

/**
 * What a definition parses to: a union with one member for each command, which narrows on `command`.
 * `{ commands: { add: { args: "s" } } }` gives
 * `{ command: ""; flags: {}; args: [] } | { command: "add"; flags: {}; args: [string] }`.
 */
export type ResultOf<Definition> = TreeResults<
  Definition,
  TypeTable<Definition>,
  "",
  VisibleFlags<Definition, unknown>,
  false
>;

/**
 * The results of `Command` and of its descendants. `Flags` has the command's own flag definitions
 * and the inherited ones. `Uses` is the `uses` option, which a child inherits unless it has its own.
 * A command with a `defaultCommand` has no result of its own, because that child takes its place.
 */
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

/** A child with its own `types` must not read its parent's flags with them. */
type InheritedFlags<Child, Flags, ParentTable> = "types" extends keyof Child
  ? TiedToTable<Flags, ParentTable>
  : Flags;

/** A command's own flag definitions, and the inherited ones that it does not redefine. */
type VisibleFlags<Command, Inherited> = Command extends { flags: infer Own }
  ? Omit<Inherited, keyof Own> & Own
  : Inherited;

/** The result of one command, without `uses`. It has `rest` only if the definition does. */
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

/** Adds `uses` to a result if `Uses` is `true`. If `Uses` is only known to be a `boolean`, it is optional. */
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
 * The result of a command whose definition is not known in detail. It is a type alias and not an
 * interface, so that the compiler can write it out in a user's declaration file without importing it.
 */
type LooseResult<Path> = {
  command: Path;
  flags: Record<string, unknown>;
  args: LooseValues;
  rest?: LooseValues;
  uses?: ({ flag: string; value: unknown } | { flag: null; word: string })[];
};
