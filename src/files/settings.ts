// Matches the keys of a config file to flags and commands. The file's root table is the section of
// the root command. A table that is named after a subcommand is that command's section.

import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, flagsOfConfigSection, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { flagTableOf } from "../command/compile/flag-table";
import { rootOf, selfAndAncestors } from "../command/compile/tree";
import type { ConfigNode, TableEntry, TableNode } from "./document";
import { flagLookup, keyLookup, normalizeKey, quoteKey, unknownKeyMessage } from "./keys";
import type { OpenFile } from "./open-file";
import type { ConfigFilesOptions } from "./options";
import { isJsonType } from "./scalar-text";

/** A prefix is copied into every key under it, so a huge one could fill the heap. */
const MAX_PREFIX_LENGTH = 200;

/** The value that a file has for one flag. */
export interface Setting {
  readonly node: ConfigNode;
  /** True if the key is the flag's negation, as in `no-color: true`. */
  readonly isNegation: boolean;
}

/**
 * An entry of a section, with what its key names: a flag, a subcommand or neither. Its `key`
 * includes any prefix, so the entry in `server: { port: 80 }` has the key `server.port`.
 */
interface MatchedEntry extends TableEntry {
  readonly flagKey?: ConfigKey;
  readonly subcommand?: CommandNode;
}

/**
 * Finds the file's value for each flag of `target`, the command that is being run. A value in a
 * deeper section overrides one above it. Invalid keys are reported in every section, including the
 * sections of other commands.
 */
export function collectSettings(
  root: TableNode,
  file: OpenFile,
  target: CommandNode,
  options: ConfigFilesOptions,
): Map<Flag, Setting> {
  const { byKey: targetFlagsByKey, flags: targetFlags } = flagTableOf(target);
  const pathToTarget = selfAndAncestors(target);
  const findTargetFlag = flagLookup(targetFlags);
  const settings = new Map<Flag, Setting>();

  /** Gives an entry's value to the target's flag of that name, if the target has one. */
  const apply = (
    entry: TableEntry,
    match: ConfigKey,
    keysInSection: ReadonlySet<unknown>,
  ): void => {
    // Two commands can both have `--out`, under the keys `out` and `output`. The entry `out` then
    // sets either, unless the section also has `output`. Single letters are left out of this,
    // because `v` would match `V`.
    const isDirect = targetFlagsByKey.has(match.flag.key) || entry.key.length === 1;
    const sameName = isDirect ? undefined : findTargetFlag(entry.key);
    const { flag, isNegation } =
      sameName && !keysInSection.has(sameName.flag.key) ? sameName : match;
    const targetFlag = flag.key === options.flag ? undefined : targetFlagsByKey.get(flag.key);
    if (!targetFlag) return;
    const intended = acceptsTable(targetFlag) ? undefined : flagUnderPrefix(entry, findTargetFlag);
    if (intended) {
      const reason = `${targetFlag.displayName}: expected one value, got a table; ${quoteKey(entry.key)} is a flag, so it cannot be a prefix: write ${quoteKey(intended.key)} as one key`;
      file.addIssue("invalid-value", entry.value.offset, reason);
    } else settings.set(targetFlag, { node: entry.value, isNegation });
  };

  const readSection = (table: TableNode, command: CommandNode): void => {
    const entries = withoutRepeats(matchEntries(table, command), file);
    const keysInSection = new Set(entries.map(({ flagKey }) => flagKey?.flag.key));
    entries.forEach((entry, index) => {
      const { flagKey, subcommand } = entry;
      if (subcommand) checkIsSection(entry, file);
      else if (!flagKey) {
        if (!options.unknownKeys) reportUnknownKey(entry, entries[index - 1], command, file);
      } else if (flagKey.flag.key === options.flag) {
        const reason = `${flagKey.flag.displayName} chooses the config file, so a config file cannot set it`;
        file.addIssue("invalid-config", entry.offset, reason);
      } else if (pathToTarget.includes(command)) apply(entry, flagKey, keysInSection);
    });
    // Subcommands come last, so that their values override this section's.
    for (const { subcommand, value } of entries)
      if (subcommand && value.kind === "table") readSection(value, subcommand);
  };

  readSection(root, rootOf(target));
  return settings;
}

/**
 * Looks up each key of a command's section. A table whose key names nothing is a prefix if some
 * flag starts with that key, and its entries are then matched in its place.
 */
function matchEntries(table: TableNode, command: CommandNode): MatchedEntry[] {
  const flags = flagsOfConfigSection(command);
  const findFlag = flagLookup(flags);
  const findSubcommand = keyLookup([...command.commands]);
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
    const subcommand = prefix ? undefined : findSubcommand(key);
    // When a flag and a subcommand share a name, a table is the subcommand's, unless the flag is
    // keyed. Any other value is the flag's.
    const isForFlag = flagKey && (value.kind !== "table" || flagKey.flag.options.keyed);
    if (subcommand && !isForFlag) return [{ ...entry, key, subcommand }];
    const innerEntries = flagKey ? undefined : entriesUnderPrefix(value);
    if (!innerEntries || !isPrefix(key)) return [{ ...entry, key, flagKey }];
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
  return value.kind === "null" && !value.isImplied ? [] : undefined;
}

function acceptsTable({ options, slot }: Flag): boolean {
  return options.keyed === true || isJsonType(slot);
}

/** The first flag that a table would set if its key were a prefix: `cacheDir` for `cache: { dir: a }`. */
function flagUnderPrefix(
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

/**
 * Keeps the first entry for each flag or subcommand, and reports the others as repeated. An entry
 * that YAML's `<<` copied in is overridden without an error.
 */
function withoutRepeats(entries: readonly MatchedEntry[], file: OpenFile): MatchedEntry[] {
  const own = entries.filter(({ isInherited }) => !isInherited);
  const inherited = entries.filter(({ isInherited }) => isInherited);
  const firstEntries = new Map<CommandNode | string, MatchedEntry>();
  for (const entry of [...own, ...inherited]) {
    const meaning = entry.subcommand ?? entry.flagKey?.flag.key ?? entry.key;
    const first = firstEntries.get(meaning);
    if (!first) firstEntries.set(meaning, entry);
    else if (!entry.isInherited) {
      const reason = `the key ${quoteKey(entry.key)} is repeated; it first stands at ${file.locate(first.offset)}`;
      file.addIssue("invalid-config", entry.offset, reason);
    }
  }
  return [...firstEntries.values()];
}

/** Reports a subcommand's entry that holds something other than a table or nothing. */
function checkIsSection({ key, offset, value }: TableEntry, file: OpenFile): void {
  if (value.kind === "table" || value.kind === "null") return;
  const reason = `${quoteKey(key)} is a command, so it holds a table of its flags`;
  const advice = file.typoAdviceAt(value.offset);
  file.addIssue("invalid-config", offset, advice ? `${reason}; ${advice}` : reason);
}

/** Reports a key that names nothing. `$schema` and keys that start with `x-` are always allowed. */
function reportUnknownKey(
  { key, offset, value }: TableEntry,
  previous: MatchedEntry | undefined,
  command: CommandNode,
  file: OpenFile,
): void {
  if (key === "$schema" || /(?:^|\.)x-/.test(key)) return;
  // YAML reads `{token: a,b}` as two keys. The key `b` is then part of a secret, and is not shown.
  const mayBeSecret = value.kind === "null" && previous?.flagKey?.flag.options.secret;
  file.addIssue("unknown-config-key", offset, () =>
    mayBeSecret
      ? "unknown key after a secret; if it is a part of that, put the secret in quotes"
      : unknownKeyMessage(key, command, flagsOfConfigSection(command), file.typoAdviceAt(offset)),
  );
}
