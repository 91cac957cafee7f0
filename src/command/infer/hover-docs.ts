// Makes an editor show an option's doc comment when the pointer is over that option in a definition.
//
// The editor looks the option up in the type of the function's parameter. For a valid definition,
// that type is inferred from the author's own object, which has no doc comments. So `expected.ts`
// intersects it with the types below, which accept every valid definition and only add the comments.

import type {
  CommandDefinition,
  FlagDefinition,
  ShorthandDefinition,
  SubcommandDefinition,
} from "../options/definition";

/** A mapped type keeps the doc comment of each property. */
type DocsOf<Options> = { readonly [Name in keyof Options]?: unknown };

interface FlagDocs extends DocsOf<FlagDefinition & Pick<ShorthandDefinition, "sets">> {
  /**
   * Lets a flag be a string such as `"ui16"`. A value fits a type whose properties are all optional
   * only if it has one of them, and every string has this one.
   */
  readonly [Symbol.iterator]?: unknown;
}

/**
 * The doc comments for the options of every flag in a `flags` object. An index signature would not
 * work, because the editor prefers the named properties of the author's object.
 */
export type FlagsDocs<Flags> = { readonly [Key in keyof Flags]: FlagDocs };

type CommandOptionDocs = DocsOf<CommandDefinition & SubcommandDefinition>;

/** The doc comments for the options of a command and of its flags. */
export interface OwnDocs<Command> extends CommandOptionDocs {
  readonly flags?: FlagsDocs<Command["flags" & keyof Command]>;
}

/** Like `OwnDocs`, for a definition that has its subcommands written inside it. */
export interface TreeDocs<Command> extends OwnDocs<Command> {
  readonly commands?: ChildrenDocs<Command["commands" & keyof Command]>;
}

type ChildrenDocs<Children> = { readonly [Name in keyof Children]: TreeDocs<Children[Name]> };
