// Options such as `needs`, `sets` and `exclusive` name other flags, which may belong to a parent
// command. The checks find those flags in a linked list of scopes, from the command up to the root.

import type { Shorthand } from "./definition-parts";

/** The flag definitions of one command. `Parent` is a `FlagScope`, `NoParent` or `UnknownParents`. */
export interface FlagScope<Flags = unknown, Table = unknown, Parent = unknown> {
  flags: Flags;
  /** The type codes that these flags use. */
  table: Table;
  parent: Parent;
}

/** Ends the list at the root command. A key that has not been found by then is an error. */
export type NoParent = "no parent";

/** Ends the list for a command that is defined on its own. Any key may be that of a parent's flag. */
export type UnknownParents = "unknown parents";

/** The keys that `needs` and the groups may name: those of all flags in scope, except shorthands. */
export type KeysInScope<Scope> = Scope extends FlagScope
  ? KeysWithValue<Scope["flags"]> | KeysInScope<Scope["parent"]>
  : Scope extends UnknownParents
    ? string
    : never;

type KeysWithValue<Flags> = {
  [Key in keyof Flags]-?: Flags[Key] extends Shorthand ? never : Key;
}[keyof Flags];
