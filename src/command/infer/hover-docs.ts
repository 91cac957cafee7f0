// Makes an editor show an option's doc comment when the author hovers over that option, such as
// `short` in `command({ flags: { out: { type: "s", short: "o" } } })`.
//
// The editor looks the option up in the parameter type of `command`. If the argument is valid, that
// type is inferred from the author's own object, which has no doc comments. So expected.ts, which
// builds the parameter type, intersects it with the types below. They accept every valid argument,
// and only add the comments.

import type {
  CommandDefinition,
  FlagDefinition,
  ShorthandDefinition,
  SubcommandDefinition,
} from "../options/definition";

/** Has the doc comments of `Options`, which a mapped type keeps, but accepts any values. */
type DocsOf<Options> = { readonly [Name in keyof Options]?: unknown };

interface FlagDocs extends DocsOf<FlagDefinition & Pick<ShorthandDefinition, "sets">> {
  // A flag may be written as a string, such as "ui16", so strings must be assignable to this type.
  // When all properties of a type are optional, TypeScript refuses a value that has none of them,
  // and a string has no `short`, `help` and so on. Every string does have `Symbol.iterator`, so
  // listing it makes strings assignable.
  readonly [Symbol.iterator]?: unknown;
}

/**
 * The doc comments for the options of every flag in a `flags` object. An index signature would lose
 * them: in `{ out: X } & { [key: string]: FlagDocs }`, TypeScript gives `out` the type `X` alone.
 */
export type FlagsDocs<Flags> = { readonly [Key in keyof Flags]: FlagDocs };

type CommandOptionDocs = DocsOf<CommandDefinition & SubcommandDefinition>;

/** The doc comments for the options of a command and of its flags. */
export interface CommandAndFlagDocs<Command> extends CommandOptionDocs {
  readonly flags?: FlagsDocs<Command["flags" & keyof Command]>;
}

/** The doc comments for the options of a command, its flags and all its nested subcommands. */
export interface CommandTreeDocs<Command> extends CommandAndFlagDocs<Command> {
  readonly commands?: ChildrenDocs<Command["commands" & keyof Command]>;
}

type ChildrenDocs<Children> = {
  readonly [Name in keyof Children]: CommandTreeDocs<Children[Name]>;
};
