import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { isUnset, type ConfigNode, type TableEntry, type TableNode } from "./document";
import { flagLookup, normalizeKey, subcommandLookup } from "./keys";

/** A prefix is copied into every key under it, so a huge one could fill the heap. */
const MAX_PREFIX_LENGTH = 200;

/**
 * An entry of a section, with what its key names: a flag, a subcommand or neither. Its `key`
 * includes any prefix, so the entry in `server: { port: 80 }` has the key `server.port`.
 */
export interface MatchedEntry extends TableEntry {
  readonly flagKey?: ConfigKey;
  readonly subcommand?: CommandNode;
  /** True if the key is an old name of the flag or subcommand, from the option `formerly`. */
  readonly isFormer?: boolean;
  readonly hasPrefix?: boolean;
  /** True if the entry is taken for a flag, although a subcommand has the same name. */
  readonly isAlsoSubcommand?: boolean;
}

/**
 * Looks up each key of a command's section among `flags` and the command's subcommands. A table
 * whose key names nothing is a prefix if some flag starts with that key, and its entries are then
 * matched in its place.
 */
export function matchEntries(
  table: TableNode,
  command: CommandNode,
  flags: readonly Flag[],
): MatchedEntry[] {
  const findFlag = flagLookup(flags);
  const findSubcommand = subcommandLookup(command);
  const flagNames = flags.flatMap(configKeysOf).map(({ name }) => normalizeKey(name));
  const isPrefix = (key: string): boolean => {
    if (key.length > MAX_PREFIX_LENGTH) return false;
    const start = normalizeKey(key);
    return (
      start !== "" && !key.startsWith("x-") && flagNames.some((name) => name.startsWith(start))
    );
  };

  const match = (prefix: string, entry: TableEntry): MatchedEntry[] => {
    const { value } = entry;
    const key = prefix + entry.key;
    const flagKey = findFlag(key);
    const section = prefix ? undefined : findSubcommand(key);
    // When a flag and a subcommand share a name, a table is the subcommand's, unless the flag is
    // keyed. Any other value is the flag's.
    const isForFlag = flagKey && (value.kind !== "table" || flagKey.flag.options.keyed);
    if (section && !isForFlag) return [{ ...entry, key, ...section }];
    const innerEntries = flagKey ? undefined : entriesUnderPrefix(value);
    if (!innerEntries || !isPrefix(key)) {
      const meaning = { flagKey, isFormer: flagKey?.isFormer, isAlsoSubcommand: !!section };
      return [{ ...entry, ...meaning, key, hasPrefix: prefix !== "" }];
    }
    return innerEntries.flatMap((inner) =>
      match(`${key}.`, { ...inner, isInherited: entry.isInherited ?? inner.isInherited }),
    );
  };
  return table.entries.flatMap((entry) => match("", entry));
}

/**
 * The entries of a value that can follow a prefix, or undefined for any other value. Null counts as
 * an empty table, because `server:` is null in YAML when all its keys are commented out.
 */
function entriesUnderPrefix(value: ConfigNode): readonly TableEntry[] | undefined {
  if (value.kind === "table") return value.entries;
  if (value.kind === "null" && value.isImplied) return undefined;
  return isUnset(value) ? [] : undefined;
}

/** The first flag that a table would set if its key were a prefix: `cacheDir` for `cache: { dir: a }`. */
export function flagUnderPrefix(
  { key, value }: TableEntry,
  findFlag: (key: string) => ConfigKey | undefined,
): Flag | undefined {
  if (value.kind !== "table" || key.length > MAX_PREFIX_LENGTH) return undefined;
  for (const inner of value.entries) {
    const joined = { ...inner, key: `${key}.${inner.key}` };
    const flag = findFlag(joined.key)?.flag ?? flagUnderPrefix(joined, findFlag);
    if (flag) return flag;
  }
  return undefined;
}
