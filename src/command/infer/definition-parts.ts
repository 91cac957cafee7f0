// Small building blocks for the other files of this folder.

import type { Builtins } from "../../types/builtins";
import type { Registry } from "../../types/registry";

/** The type of an option, or `never` if it is absent: `Option<{ type: "s" }, "default">` is `never`. */
export type Option<Definition, Key> = Definition[Key & keyof Definition];

/** The type of the entries of a list. */
export type ElementOf<List> = List[number & keyof List];

/** The table of type codes that a command uses: that of its own `types`, or else `Inherited`. */
export type TypeTable<Definition, Inherited = Builtins> = "types" extends keyof Definition
  ? Definition extends { types: Registry<infer Table> }
    ? Table
    : Inherited
  : Inherited;

/**
 * True if a command is only known by a general type such as `CommandDefinition`, and not as a
 * literal. Its `flags`, `args` and `commands` are then optional, so nothing can be inferred or checked.
 */
export type IsLoose<Definition> =
  undefined extends Option<Definition, "flags" | "args" | "commands"> ? true : false;

/** Matches a shorthand: a flag that sets other flags and has no value of its own. */
export interface Shorthand {
  sets: object;
}

/** The static sign that a command was made by `defineCommand`. */
export interface AppMark<Context = unknown> {
  /** Tells the compiler what context the command needs and provides. It is never set at run time. */
  readonly "~context": Context;
}

/** `ChildPath<"remote", "add">` is `"remote add"`. The root's path is `""`. */
export type ChildPath<Path extends string, Name extends string | number> = Path extends ""
  ? `${Name}`
  : `${Path} ${Name}`;

/** The error for an option that was given `""`, in the same words as at run time. */
export type EmptyOptionMessage<Name extends string> = `${Name} must be a string that is not empty`;

/** The expected type of a text option: `Value`, or an error message if it is empty. */
export type NotEmpty<Value, Name extends string> = Value extends ""
  ? EmptyOptionMessage<Name>
  : Value;
