// Decides what each key in one section of a config file names. A section is the table (the object)
// that holds one command's settings. A key in it can be one of three things:
//
//   port: 80               A flag.
//   push: { force: true }  A subcommand, with its own section.
//   server: { port: 80 }   A prefix. It is joined to each inner key, here to set `serverPort`.

import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { isUnset, type ConfigNode, type TableEntry, type TableNode } from "./document";
import { createFlagLookup, normalizeKey, createSubcommandLookup } from "./keys";

/**
 * The longest key that can be a prefix. A prefix is copied into every key under it, so a file with
 * a huge prefix and many inner keys could use up the memory.
 */
const MAX_PREFIX_LENGTH = 200;

/**
 * An entry of a section, with what its key names: a flag, a subcommand or neither. Its `key`
 * includes any prefix, so the entry in `server: { port: 80 }` has the key `server.port`.
 */
export interface MatchedEntry extends TableEntry {
  /** The flag that the key names, and which of the flag's names matched. */
  readonly flagKey?: ConfigKey;
  readonly subcommand?: CommandNode;
  /** True if the key is an old name of the flag or subcommand, from the option `formerly`. */
  readonly isFormer?: boolean;
  /** True if `key` was joined from nested keys, as `server.port` is. */
  readonly hasPrefix?: boolean;
  /** True if the entry is taken for a flag, although a subcommand has the same name. */
  readonly isAlsoSubcommand?: boolean;
}

/**
 * Looks up each key of a command's section among `flags` and the command's subcommands. A key that
 * names neither is a prefix if it holds a table and some flag's name starts with it. The result
 * then has the entries inside that table, in place of the table itself.
 */
export function matchEntries(
  table: TableNode,
  command: CommandNode,
  flags: readonly Flag[],
): MatchedEntry[] {
  const findFlag = createFlagLookup(flags);
  const findSubcommand = createSubcommandLookup(command);
  const flagNames = flags.flatMap(configKeysOf).map(({ name }) => normalizeKey(name));
  const isPrefix = (key: string): boolean => {
    if (key.length > MAX_PREFIX_LENGTH) return false;
    // Names are compared without case or separators. A key that starts with `x-` is never a prefix,
    // because such keys are reserved for users to keep their own data in the file.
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
    // A flag and a subcommand can have the same name. A table under that name is the subcommand's
    // section, and any other value is for the flag. The exception is a flag with `keyed: true`,
    // which collects pairs such as `-D name=value`. A table is that flag's normal value, so the
    // flag wins.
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
 * For a key that may be a prefix, such as `server` in `server: { port: 80 }`, returns the entries
 * in its value. Returns undefined if a key with this value cannot be a prefix.
 *
 * Null counts as an empty table, because `server:` is null in YAML when all its keys are commented
 * out. The exception is a YAML key with no colon, as in `{server}`, which is not a prefix.
 */
function entriesUnderPrefix(value: ConfigNode): readonly TableEntry[] | undefined {
  if (value.kind === "table") return value.entries;
  if (value.kind === "null" && value.isImplied) return undefined;
  return isUnset(value) ? [] : undefined;
}

/**
 * Treats an entry's key as a prefix, and returns the first flag that the entry would then set. For
 * `cache: { dir: a }`, that is the flag `cacheDir`.
 *
 * Used for an error message. If a program has both the flags `cache` and `cacheDir`, the key
 * `cache` names a flag, so it cannot be a prefix. The message then tells the user to write
 * `cacheDir`.
 */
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
