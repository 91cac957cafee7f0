// Describes which flags can be used with a command. A command has the flags that it declares, and
// inherits the flags of its parents. It overrides an inherited flag by declaring a flag with the
// same key, which is the property name in the definition, such as `dryRun`.

import type { CompileContext, Flag } from "./flag";
import type { Group } from "./groups";
import type { NameTable } from "./name-table";
import { currentAndFormerNames } from "./names";

/** A compiled command's flags and their rules. */
export interface Scope {
  readonly parent: Scope | undefined;
  /** The program's settings, such as its types and `envPrefix`. */
  readonly context: CompileContext;
  /** The flags that argform adds to every command, such as `--help`. */
  readonly builtInFlags: readonly Flag[];
  /** The flags that this command declares itself, by key. */
  readonly flags: ReadonlyMap<string, Flag>;
  /** The rules about several flags, such as `exclusive`, that this command declares itself. */
  readonly groups: readonly Group[];
  /**
   * The length of the array that holds the flags' values during parsing. The array has room for the
   * built-in flags, and for the flags of this command and its parents.
   */
  readonly valueCount: number;
  /** The cache of `flagTableOf`. Call that function, and do not read this directly. */
  table: FlagTable | undefined;
}

/** Every flag that can be used with one command, own or inherited, indexed for parsing. */
export interface FlagTable {
  /**
   * The flags that appear in the parse result. Built-in flags are left out. So are flags with the
   * option `sets`, which only stand for other flags.
   */
  readonly flags: readonly Flag[];
  /** The same flags, by key. */
  readonly byKey: ReadonlyMap<string, Flag>;
  /**
   * The parents' flags that are overridden by a flag of another type. For example, a parent's
   * `name: "s"` (a string) is shadowed by a subcommand's `name: "i"` (an integer). A value that was
   * typed for a shadowed flag does not fit the result, so the parser has to detect it.
   */
  readonly shadowed: readonly Flag[];
  /** The flag for each name that users can type, such as `--port` or `-p`. */
  readonly nameTable: NameTable;
  /**
   * For each flag key, the rules that mention the flag. For example, `exclusive` forbids giving
   * certain flags together, and `needs` makes one flag require another.
   */
  readonly groups: ReadonlyMap<string, readonly Group[]>;
  /** Whether any of the flags reads an environment variable. */
  readonly hasVariables: boolean;
  /** An object with every flag's key and no values. It is copied to start a result's `flags`. */
  readonly template: Readonly<Record<string, unknown>>;
}

/** A command's own flags, followed by the flags of its parents that it has not overridden. */
export function ownAndInheritedFlags({ parent, flags }: Scope): Flag[] {
  const inherited = parent ? ownAndInheritedFlags(parent) : [];
  return [...flags.values(), ...inherited.filter(({ key }) => !flags.has(key))];
}

/** The flag that has `name`, such as `--port`, among the flags that a command declares itself. */
export function ownFlagNamed({ flags }: Pick<Scope, "flags">, name: string): Flag | undefined {
  return [...flags.values()].find((flag) => currentAndFormerNames(flag).includes(name));
}
