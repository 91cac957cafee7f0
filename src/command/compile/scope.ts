import type { CompileContext, Flag } from "./flag";
import type { Group } from "./groups";
import type { NameTable } from "./name-table";
import { currentAndFormerNames } from "./names";

/** The part of a `CommandNode` that concerns flags. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly context: CompileContext;
  /** The flags that argform adds to every command, such as `--help`. */
  readonly builtInFlags: readonly Flag[];
  /** The flags that this command declares itself, by key. */
  readonly flags: ReadonlyMap<string, Flag>;
  /** The groups that this command declares itself. */
  readonly groups: readonly Group[];
  /** The length that `ParseState.values` needs for the flags of this command and its parents. */
  readonly valueCount: number;
  /** The cache of `flagTableOf`. Call that function, and do not read this directly. */
  table: FlagTable | undefined;
}

/** Every flag that can be used with one command, both its own and inherited, indexed for parsing. */
export interface FlagTable {
  /** The flags that appear in the result. Shorthands and built-in flags are not among them. */
  readonly flags: readonly Flag[];
  /** The same flags, by key. */
  readonly byKey: ReadonlyMap<string, Flag>;
  /** The parents' flags that a subcommand has overridden with the same key and another type. */
  readonly shadowed: readonly Flag[];
  readonly nameTable: NameTable;
  /** For each flag key, the groups that the flag is a member of. */
  readonly groups: ReadonlyMap<string, readonly Group[]>;
  /** Whether any of the flags reads an environment variable. */
  readonly hasVariables: boolean;
  /** An object with every flag's key and no values. Each result's `flags` starts as a copy of it. */
  readonly template: Readonly<Record<string, unknown>>;
}

/** A command's own flags, followed by the flags of its parents that it has not overridden. */
export function flagsAt({ parent, flags }: Scope): Flag[] {
  const inherited = parent ? flagsAt(parent) : [];
  return [...flags.values(), ...inherited.filter(({ key }) => !flags.has(key))];
}

/** The flag that has `name`, such as `--port`, among the flags that a command declares itself. */
export function ownFlagNamed({ flags }: Pick<Scope, "flags">, name: string): Flag | undefined {
  return [...flags.values()].find((flag) => currentAndFormerNames(flag).includes(name));
}
