// Lets the compiler check options that refer to other flags, such as `needs: ["user"]` or
// `exclusive: [["json", "text"]]`. Such an option names a flag by its key, which is its property
// name in `flags`. The flag may belong to a parent command. So the checks search a linked list of
// scopes, with one scope for each command from the current one up to the root.

import type { Shorthand } from "./definition-parts";

/** The flags of one command. `Parent` is a `FlagScope`, `NoParent` or `UnknownParents`. */
export interface FlagScope<Flags = unknown, Table = unknown, Parent = unknown> {
  flags: Flags;
  /** Maps the type codes that these flags may use, such as `s` and `i`, to their value types. */
  table: Table;
  parent: Parent;
}

/** The parent of the root command's scope. A search that gets here has found no such flag. */
export type NoParent = "no parent";

/**
 * The parent scope of a command that is defined by itself, as with `subcommand()`. A search that
 * gets here is not an error, because some parent may declare the flag.
 */
export type UnknownParents = "unknown parents";

/**
 * The flag keys that `needs`, `exclusive`, `atLeastOne` and `together` may name. A shorthand, which
 * only sets other flags and has no value of its own, may not be named.
 */
export type KeysInScope<Scope> = Scope extends FlagScope
  ? KeysWithValue<Scope["flags"]> | KeysInScope<Scope["parent"]>
  : Scope extends UnknownParents
    ? string
    : never;

type KeysWithValue<Flags> = {
  [Key in keyof Flags]-?: Flags[Key] extends Shorthand ? never : Key;
}[keyof Flags];
