// Finds the value that a config file has for each flag of the command that is being run. That
// command is called the target. For the program `ship` with a subcommand `push`:
//
//   port: 80     # Applies to every command that has the flag `port`.
//   push:
//     port: 443  # Overrides the 80 for `ship push`.
//
// A table is an object of keys and values. A section is a table that belongs to a command: the
// whole file belongs to the root command, and the table under `push` belongs to `ship push`. A
// section can set the flags of its command, of that command's parents, and of every command below
// it.
//
// In the comments here, a "key" is always a key in the config file. The field `flag.key` is called
// the flag's property name, because it names the flag in the author's `flags` object. A key can be
// a flag's property name or one of its long names, so both `output` and `out` set the flag
// `output: { type: "s", names: ["--out"] }`.

import type { CommandNode } from "../command/compile/command-node";
import { flagsOfConfigSection, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { flagTableOf } from "../command/compile/flag-table";
import { flagsDeclaredIn, lastNameInPath, rootOf, selfAndAncestors } from "../command/compile/tree";
import { isUnset, type ConfigNode, type TableEntry, type TableNode } from "./document";
import { createFlagLookup, normalizeKey, quoteKey, unknownKeyMessage } from "./keys";
import { flagUnderPrefix, matchEntries, type MatchedEntry } from "./match-keys";
import type { ConfigFileReporter } from "./open-file";
import type { ConfigFilesOptions } from "./options";
import { isJsonType } from "./scalar-text";

/** The value that a file has for one flag. */
export interface Setting {
  readonly node: ConfigNode;
  /** True if the key is the flag's negation, as in `no-color: true`. */
  readonly isNegation: boolean;
}

/**
 * Returns the file's value for each flag of `target`. A value in a deeper section overrides one
 * above it. Invalid keys are reported in every section, including the sections of other commands.
 */
export function collectSettings(
  root: TableNode,
  file: ConfigFileReporter,
  target: CommandNode,
  options: ConfigFilesOptions,
): Map<Flag, Setting> {
  // A program that is built with `defineCommand` (`isApp`) compiles each command's definition on
  // first use. Looking up the keys among the flags of all commands would compile them all, and slow
  // down start-up. So such a program first tries `readAlongPath`, which skips most commands. Any
  // other program has already compiled all of its commands, and has nothing to save.
  const isLazy = rootOf(target).context.isApp;
  return (
    (isLazy ? readAlongPath(root, file, target, options) : undefined) ??
    readSections(root, file, target, options, (table, command) =>
      matchEntries(table, command, flagsOfConfigSection(command)),
    )
  );
}

/**
 * The fast path of `collectSettings`, which avoids compiling commands that are not being run. It
 * uses only the flags of `target`, of its parents, and of commands that have a section in the file.
 *
 * Returns undefined if the caller must read the file again with the flags of all commands. That
 * happens if there is an error or a warning to report, or if a key might belong to a command that
 * was skipped. The fast path itself never reports anything.
 */
function readAlongPath(
  root: TableNode,
  file: ConfigFileReporter,
  target: CommandNode,
  options: ConfigFilesOptions,
): Map<Flag, Setting> | undefined {
  const trial = { isConclusive: true };
  const giveUp = (): void => void (trial.isConclusive = false);
  const silentFile: ConfigFileReporter = { ...file, addIssue: giveUp, warnRenamed: giveUp };
  const settings = readSections(root, silentFile, target, options, (table, command) => {
    const entries = matchEntries(table, command, flagsOnPath(command, target));
    if (entries.some((entry) => mayBelongToOtherCommand(entry, command, target)))
      trial.isConclusive = false;
    return entries;
  });
  return trial.isConclusive ? settings : undefined;
}

/**
 * The flags that the fast path uses for the section of the command `section`. They are the flags of
 * that command, of its parents, and of the commands that lead from it down to `target`.
 *
 * A flag with the option `sets` is an abbreviation, such as `--quiet` for `--level=error`. A config
 * file cannot set such a flag, so it is left out.
 */
function flagsOnPath(section: CommandNode, target: CommandNode): Flag[] {
  const path = selfAndAncestors(target).reverse();
  const below = path.includes(section) ? path.slice(path.indexOf(section) + 1) : [];
  return flagsDeclaredIn([...selfAndAncestors(section), ...below]).filter(({ sets }) => !sets);
}

/**
 * Whether the fast path may have matched an entry wrongly, because it skipped the flags of commands
 * that are not being run. If so, the file must be read again with the flags of all commands.
 * `section` is the command in whose section the entry is written.
 */
function mayBelongToOtherCommand(
  { key, flagKey, subcommand, isAlsoSubcommand, hasPrefix }: MatchedEntry,
  section: CommandNode,
  target: CommandNode,
): boolean {
  // Nested keys can be joined into one name, so `env: { file: a }` sets the flag `envFile`. But if
  // a skipped command has a flag `env`, the whole table is the value of that flag instead.
  if (hasPrefix) return true;
  // A key that matched nothing may name a flag of a skipped command.
  if (!flagKey) return !subcommand && !isReservedKey(key);
  const { flag, name, isNegation, isFormer } = flagKey;
  // The key is an old name of a renamed flag. A skipped command may have a flag that goes by this
  // name today, and a current name wins over an old one.
  if (isFormer) return true;
  // The key is exactly a name of a flag that the section's command declares or inherits. Such a
  // match wins over the flags of all subcommands, so the skipped ones cannot matter.
  if (key === name && !isNegation && flagTableOf(section).byKey.get(flag.key) === flag)
    return false;
  // The key `V` has matched the flag `v` by ignoring case. A skipped command may have a flag `V`.
  if (key.length === 1 && key !== name) return true;
  // Suppose that the key `out` matched the flag `output` through its long name `--out`. A skipped
  // command may use `--out` for a different flag. So the match is trusted only if the key is the
  // flag's property name.
  const isPropertyName =
    normalizeKey(key) === normalizeKey(isNegation ? `no-${flag.key}` : flag.key);
  // Suppose that the key `no-color` matched a parent's boolean flag `color`, and the target
  // redeclares `color` as a string. A string flag normally has no `no-` name, so the key may
  // instead be meant for a flag `noColor` of a skipped command.
  const isRedeclared = isNegation && flagTableOf(target).byKey.get(flag.key) !== flag;
  // `isAlsoSubcommand` means that the key is the name of both a flag and a subcommand.
  return !isPropertyName || isRedeclared || isAlsoSubcommand === true;
}

/**
 * Whether a key is allowed although it names no flag or command. `$schema` is for editors, and keys
 * that start with `x-` are for the user's own purposes.
 */
function isReservedKey(key: string): boolean {
  return key === "$schema" || /(?:^|\.)x-/.test(key);
}

/**
 * Walks through every section of the file, reports invalid keys, and returns the values for the
 * target's flags. `matchSection` decides which flag or subcommand each key of a section names.
 */
function readSections(
  root: TableNode,
  file: ConfigFileReporter,
  target: CommandNode,
  options: ConfigFilesOptions,
  matchSection: (table: TableNode, command: CommandNode) => MatchedEntry[],
): Map<Flag, Setting> {
  const { byKey: targetFlagsByKey, flags: targetFlags } = flagTableOf(target);
  const pathToTarget = selfAndAncestors(target);
  const findTargetFlag = createFlagLookup(targetFlags);
  const settings = new Map<Flag, Setting>();

  /**
   * Stores an entry's value for the target's flag, and does nothing if the target has no such flag.
   * `match` has the flag that the entry's key was matched to, which may belong to another command.
   * `flagsInSection` has the property names of all flags that were matched in the same section.
   */
  const apply = (
    entry: TableEntry,
    match: ConfigKey,
    flagsInSection: ReadonlySet<unknown>,
  ): void => {
    // Usually the entry sets the target's flag with the same property name as the matched flag. If
    // the target has none, the key is looked up again among the target's flags alone.
    //
    // For example, `build` has a flag `out`, and the target `push` has a flag `output` with the
    // name `--out`. The key `out` was matched to the flag of `build`, but it also sets the flag of
    // `push`, unless the section has a separate entry for `output`.
    //
    // A one-letter key is not looked up again, because the lookup would take `v` for `V`.
    const skipLookup = targetFlagsByKey.has(match.flag.key) || entry.key.length === 1;
    const sameName = skipLookup ? undefined : findTargetFlag(entry.key);
    const { flag, isNegation, isFormer } =
      sameName && !flagsInSection.has(sameName.flag.key) ? sameName : match;
    // `options.flag` is the flag that chooses the config file, such as `--config`. A config file
    // cannot set that flag.
    const targetFlag = flag.key === options.flag ? undefined : targetFlagsByKey.get(flag.key);
    if (!targetFlag) return;
    // `cache: { dir: a }` normally sets the flag `cacheDir`. If there is also a flag `cache`, the
    // whole table becomes the value of `cache` instead. If `cache` cannot take a table, the error
    // tells the user to write `cacheDir` as one key.
    const intended = acceptsTable(targetFlag) ? undefined : flagUnderPrefix(entry, findTargetFlag);
    if (intended) {
      const reason = `${targetFlag.displayName}: expected one value, got a table; ${quoteKey(entry.key)} is a flag, so it cannot be a prefix: write ${quoteKey(intended.key)} as one key`;
      file.addIssue("invalid-value", entry.value.offset, reason);
      return;
    }
    if (isFormer) file.warnRenamed(entry.offset, entry.key, (isNegation ? "no-" : "") + flag.key);
    settings.set(targetFlag, { node: entry.value, isNegation });
  };

  const readSection = (table: TableNode, command: CommandNode): void => {
    const written = matchSection(table, command);
    const entries = withoutRepeats(written, file);
    const afterSecret = new Set(
      written.filter((_entry, index) => written[index - 1]?.flagKey?.flag.options.secret),
    );
    const flagsInSection = new Set(entries.map(({ flagKey }) => flagKey?.flag.key));
    for (const entry of entries) {
      const { flagKey, subcommand } = entry;
      if (subcommand) checkIsSection(entry, file);
      else if (!flagKey) {
        if (!options.unknownKeys) reportUnknownKey(entry, afterSecret.has(entry), command, file);
      } else if (flagKey.flag.key === options.flag) {
        const reason = `${flagKey.flag.displayName} chooses the config file, so a config file cannot set it`;
        file.addIssue("invalid-config", entry.offset, reason);
      } else if (pathToTarget.includes(command)) apply(entry, flagKey, flagsInSection);
    }
    // A value that is read later overrides an earlier one. So the sections of subcommands are read
    // after this section's own entries. If a renamed subcommand has a section under each of its
    // names, the one under the old name is read first.
    const formerFirst = entries.toSorted(
      (a, b) => Number(b.isFormer ?? 0) - Number(a.isFormer ?? 0),
    );
    for (const { key, offset, subcommand, isFormer, value } of formerFirst) {
      if (!subcommand || value.kind !== "table") continue;
      if (isFormer && pathToTarget.includes(subcommand))
        file.warnRenamed(offset, key, lastNameInPath(subcommand));
      readSection(value, subcommand);
    }
  };

  readSection(root, rootOf(target));
  return settings;
}

/**
 * Whether a flag's value can be a table. That is true for the type `json`, and for a flag with
 * `keyed: true`, which collects pairs such as `-D name=value` into a record.
 */
function acceptsTable({ options, slot }: Flag): boolean {
  return options.keyed === true || isJsonType(slot);
}

/**
 * Keeps the first entry for each flag or subcommand in a section, and reports the others as
 * repeated. Three kinds of repetition are not errors:
 *
 * - An entry that YAML's merge key `<<` copied in gives way to an entry of the section itself.
 * - A flag's old name gives way to its current name, unless the current name has no value.
 * - A subcommand keeps a section under each of its old and current names.
 */
function withoutRepeats(
  entries: readonly MatchedEntry[],
  file: ConfigFileReporter,
): MatchedEntry[] {
  const own = entries.filter(({ isInherited }) => !isInherited);
  const inherited = entries.filter(({ isInherited }) => isInherited);
  const firstEntries = new Map<string, MatchedEntry>();
  for (const entry of [...own, ...inherited]) {
    const meaning = meaningOf(entry);
    const first = firstEntries.get(meaning);
    if (!first) firstEntries.set(meaning, entry);
    else if (entry.isInherited) continue;
    else if (entry.isFormer !== first.isFormer) {
      const [former, current] = first.isFormer ? [first, entry] : [entry, first];
      firstEntries.set(meaning, isUnset(current.value) ? former : current);
    } else {
      const reason = `the key ${quoteKey(entry.key)} is repeated; it is already set at ${file.locate(first.offset)}`;
      file.addIssue("invalid-config", entry.offset, reason);
    }
  }
  return [...firstEntries.values()];
}

/**
 * Identifies the flag or section that an entry sets, so that repeated entries can be found. For
 * example, the keys `dry-run` and `dryRun` give the same string.
 */
function meaningOf({ key, flagKey, subcommand, isFormer }: MatchedEntry): string {
  if (subcommand) return `${isFormer ? "old section" : "section"} ${subcommand.path}`;
  return `key ${flagKey?.flag.key ?? key}`;
}

/** Reports a key that names a subcommand, if its value is neither a table nor null: `push: 5`. */
function checkIsSection({ key, offset, value }: TableEntry, file: ConfigFileReporter): void {
  if (value.kind === "table" || isUnset(value)) return;
  const reason = `${quoteKey(key)} is a command, so its value must be an object or table with that command's flags`;
  const advice = file.typoAdviceAt(value.offset);
  file.addIssue("invalid-config", offset, advice ? `${reason}; ${advice}` : reason);
}

/**
 * Reports a key that names no flag and no subcommand. `isAfterSecret` is true if the previous entry
 * sets a flag with the option `secret`, whose value must never appear in a message.
 */
function reportUnknownKey(
  { key, offset, value }: TableEntry,
  isAfterSecret: boolean,
  command: CommandNode,
  file: ConfigFileReporter,
): void {
  if (isReservedKey(key)) return;
  // A user may write `{token: a,b}` for the secret `a,b`. YAML reads the `b` as a second key with
  // no value, so showing that key would reveal a part of the secret.
  const mayBeSecret = value.kind === "null" && isAfterSecret;
  file.addIssue("unknown-config-key", offset, () =>
    mayBeSecret
      ? "unknown key after a secret; if it is a part of that, put the secret in quotes"
      : unknownKeyMessage(key, command, flagsOfConfigSection(command), file.typoAdviceAt(offset)),
  );
}
