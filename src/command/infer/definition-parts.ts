// Small types that the other files of this folder use to inspect a definition. A definition is the
// object that an author writes for a command or a flag, such as `{ type: "s", short: "o" }`, and an
// option is one of its properties. A type code is a short name for a type, as `s` is for string.
//
// A command from `defineCommand` has its handler in the option `run`. Its option `setup` is a
// function that runs first, and returns values for the handlers of the command and its subcommands.

import type { Builtins } from "../../types/builtins";
import type { Registry } from "../../types/registry";

/**
 * The type of an option, or `never` if it is absent: `Option<{ type: "s" }, "default">` is `never`.
 */
export type Option<Definition, Key> = Definition[Key & keyof Definition];

/** The type of the entries of a list. */
export type ElementOf<List> = List[number & keyof List];

/**
 * Maps the type codes that a command may use, such as `s` and `i`, to their value types. The map
 * comes from the command's `types` option, or else is `Inherited`, the map of the parent.
 */
export type TypeTable<Definition, Inherited = Builtins> = "types" extends keyof Definition
  ? Definition extends { types: Registry<infer Table> }
    ? Table
    : Inherited
  : Inherited;

/**
 * True if the compiler knows a command only by a general type such as `CommandDefinition`, and not
 * as an object literal. Nothing can then be inferred or checked. The sign of such a type is that
 * `flags`, `args` or `commands` may be undefined.
 */
export type IsLoose<Definition> =
  undefined extends Option<Definition, "flags" | "args" | "commands"> ? true : false;

/** Matches a shorthand: a flag that sets other flags and has no value of its own. */
export interface Shorthand {
  sets: object;
}

/**
 * A type-only property that marks a command from `defineCommand`. With it, the compiler checks that
 * an earlier `setup` returns the context that the command's `run` expects.
 */
export interface AppCommandBrand<Context = unknown> {
  /**
   * Exists only in types. `Context` is `{ setupNeeds, setupProvides, runNeeds }`. Each of the three
   * is an object type such as `{ db: Db }`: the values that `setup` expects from parent commands,
   * that `setup` returns, and that `run` expects.
   */
  readonly "~context": Context;
}

/** `ChildPath<"remote", "add">` is `"remote add"`. The root's path is `""`. */
export type ChildPath<Path extends string, Name extends string | number> = Path extends ""
  ? `${Name}`
  : `${Path} ${Name}`;

/** The compile error for an option that is set to `""`. The run-time error has the same text. */
export type EmptyOptionMessage<Name extends string> = `${Name} must be a string that is not empty`;

/** Checks the text option `Name`. Gives `Value`, or an error message if `Value` is `""`. */
export type NotEmpty<Value, Name extends string> = Value extends ""
  ? EmptyOptionMessage<Name>
  : Value;
