import type { CompileContext, Flag } from "./flag";
import type { Group } from "./groups";
import type { NameTable } from "./name-table";

/** The flags that one command declares. */
export interface Scope {
  readonly parent: Scope | undefined;
  readonly context: CompileContext;
  /** The flags that argform adds to every command. */
  readonly builtInFlags: readonly Flag[];
  readonly flags: ReadonlyMap<string, Flag>;
  readonly groups: readonly Group[];
  /** One more than the highest index of a flag, here or above. */
  readonly valueCount: number;
  /** Built by `tableOf`, since a line enters few of a program's commands. */
  table: FlagTable | undefined;
}

/** The flags that a line may use in one command: its own and those of its parents. */
export interface FlagTable {
  /** Those with a member in the result, which a shorthand has not. */
  readonly flags: readonly Flag[];
  /** Flags of parents whose key a child has taken for another type. */
  readonly shadowed: readonly Flag[];
  readonly nameTable: NameTable;
  /** By the key of each member. */
  readonly groups: ReadonlyMap<string, readonly Group[]>;
  readonly byKey: ReadonlyMap<string, Flag>;
  readonly hasVariables: boolean;
  readonly template: Readonly<Record<string, unknown>>;
}

/** A command's flags, then those of its parents whose keys it has not taken. */
export function flagsAt({ parent, flags }: Pick<Scope, "parent" | "flags">): Flag[] {
  const inherited = parent ? flagsAt(parent) : [];
  return [...flags.values(), ...inherited.filter(({ key }) => !flags.has(key))];
}

/** The flag of this command itself that has a spelling. */
export function ownFlagNamed({ flags }: Scope, word: string): Flag | undefined {
  return [...flags.values()].find(({ names }) => names.includes(word));
}
