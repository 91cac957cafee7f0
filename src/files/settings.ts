// Matches the keys of a config file to flags and commands. The file's root table is the section of
// the root command. A table that is named after a subcommand is that command's section.

import type { CommandNode } from "../command/compile/command-node";
import { flagsOfConfigSection, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { flagTableOf } from "../command/compile/flag-table";
import { flagsDeclaredIn, ownName, rootOf, selfAndAncestors } from "../command/compile/tree";
import { isUnset, type ConfigNode, type TableEntry, type TableNode } from "./document";
import { flagLookup, normalizeKey, quoteKey, unknownKeyMessage } from "./keys";
import { flagUnderPrefix, matchEntries, type MatchedEntry } from "./match-keys";
import type { OpenFile } from "./open-file";
import type { ConfigFilesOptions } from "./options";
import { isJsonType } from "./scalar-text";

/** The value that a file has for one flag. */
export interface Setting {
  readonly node: ConfigNode;
  /** True if the key is the flag's negation, as in `no-color: true`. */
  readonly isNegation: boolean;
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
  // In an application, reading a command's flags compiles that command, which costs start-up time.
  // Any other program is compiled already, and has nothing to save.
  const isLazy = rootOf(target).context.isApp;
  return (
    (isLazy ? readAlongPath(root, file, target, options) : undefined) ??
    readSections(root, file, target, options, (table, command) =>
      matchEntries(table, command, flagsOfConfigSection(command)),
    )
  );
}

/**
 * Matches the keys against only the commands on the path to `target`, and those whose sections the
 * file has. Returns undefined, and reports nothing, if a key is invalid, is an old name, or needs
 * the other commands.
 */
function readAlongPath(
  root: TableNode,
  file: OpenFile,
  target: CommandNode,
  options: ConfigFilesOptions,
): Map<Flag, Setting> | undefined {
  const trial = { isConclusive: true };
  const giveUp = (): void => void (trial.isConclusive = false);
  const silentFile: OpenFile = { ...file, addIssue: giveUp, warnRenamed: giveUp };
  const settings = readSections(root, silentFile, target, options, (table, command) => {
    const entries = matchEntries(table, command, flagsOnPath(command, target));
    if (entries.some((entry) => mayBelongToOtherCommand(entry, command, target)))
      trial.isConclusive = false;
    return entries;
  });
  return trial.isConclusive ? settings : undefined;
}

/** The flags of a section, without those of the subcommands that do not lead to `target`. */
function flagsOnPath(section: CommandNode, target: CommandNode): Flag[] {
  const path = selfAndAncestors(target).reverse();
  const below = path.includes(section) ? path.slice(path.indexOf(section) + 1) : [];
  return flagsDeclaredIn([...selfAndAncestors(section), ...below]).filter(({ sets }) => !sets);
}

/** Whether a flag of a command that has not been looked at could change what an entry means. */
function mayBelongToOtherCommand(
  { key, flagKey, subcommand, isAlsoSubcommand, hasPrefix }: MatchedEntry,
  section: CommandNode,
  target: CommandNode,
): boolean {
  // In `env: { file: a }`, the flag `env` of another command would win over the prefix of `envFile`.
  if (hasPrefix) return true;
  if (!flagKey) return !subcommand && !isReservedKey(key);
  const { flag, name, isNegation, isFormer } = flagKey;
  // Another command's current name would win over an old name.
  if (isFormer) return true;
  // An exact name of a flag that the section's command has itself wins over every subcommand's.
  if (key === name && !isNegation && flagTableOf(section).byKey.get(flag.key) === flag)
    return false;
  // The key `V` matches the flag `v` only if no command has a flag `V`.
  if (key.length === 1 && key !== name) return true;
  // Several commands could have the name `--out`, each under another key.
  const isOwnKey = normalizeKey(key) === normalizeKey(isNegation ? `no-${flag.key}` : flag.key);
  // The target's flag of the same key may have another type, which has no negation.
  const isReplaced = isNegation && flagTableOf(target).byKey.get(flag.key) !== flag;
  return !isOwnKey || isReplaced || isAlsoSubcommand === true;
}

/** `$schema` is for editors, and keys that start with `x-` are for the user's own purposes. */
function isReservedKey(key: string): boolean {
  return key === "$schema" || /(?:^|\.)x-/.test(key);
}

/** Reads the root section and those inside it. `matchSection` looks up the keys of each. */
function readSections(
  root: TableNode,
  file: OpenFile,
  target: CommandNode,
  options: ConfigFilesOptions,
  matchSection: (table: TableNode, command: CommandNode) => MatchedEntry[],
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
    const { flag, isNegation, isFormer } =
      sameName && !keysInSection.has(sameName.flag.key) ? sameName : match;
    const targetFlag = flag.key === options.flag ? undefined : targetFlagsByKey.get(flag.key);
    if (!targetFlag) return;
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
    const keysInSection = new Set(entries.map(({ flagKey }) => flagKey?.flag.key));
    for (const entry of entries) {
      const { flagKey, subcommand } = entry;
      if (subcommand) checkIsSection(entry, file);
      else if (!flagKey) {
        if (!options.unknownKeys) reportUnknownKey(entry, afterSecret.has(entry), command, file);
      } else if (flagKey.flag.key === options.flag) {
        const reason = `${flagKey.flag.displayName} chooses the config file, so a config file cannot set it`;
        file.addIssue("invalid-config", entry.offset, reason);
      } else if (pathToTarget.includes(command)) apply(entry, flagKey, keysInSection);
    }
    // Subcommands come last, so that their values override this section's. For the same reason, a
    // section under a command's old name comes before the one under its current name.
    const formerFirst = entries.toSorted(
      (a, b) => Number(b.isFormer ?? 0) - Number(a.isFormer ?? 0),
    );
    for (const { key, offset, subcommand, isFormer, value } of formerFirst) {
      if (!subcommand || value.kind !== "table") continue;
      if (isFormer && pathToTarget.includes(subcommand))
        file.warnRenamed(offset, key, ownName(subcommand));
      readSection(value, subcommand);
    }
  };

  readSection(root, rootOf(target));
  return settings;
}

function acceptsTable({ options, slot }: Flag): boolean {
  return options.keyed === true || isJsonType(slot);
}

/**
 * Keeps the first entry for each flag or subcommand, and reports the others as repeated. An entry
 * that YAML's `<<` copied in is overridden without an error, and so is a flag's old name when the
 * section also has its current one. A subcommand keeps an entry under its old name as well as one
 * under its current name, because the two sections may set different flags.
 */
function withoutRepeats(entries: readonly MatchedEntry[], file: OpenFile): MatchedEntry[] {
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
      const reason = `the key ${quoteKey(entry.key)} is repeated; it first stands at ${file.locate(first.offset)}`;
      file.addIssue("invalid-config", entry.offset, reason);
    }
  }
  return [...firstEntries.values()];
}

/** Two entries repeat each other if this is the same for both. */
function meaningOf({ key, flagKey, subcommand, isFormer }: MatchedEntry): string {
  if (subcommand) return `${isFormer ? "old section" : "section"} ${subcommand.path}`;
  return `key ${flagKey?.flag.key ?? key}`;
}

/** Reports a subcommand's entry that holds something other than a table or nothing. */
function checkIsSection({ key, offset, value }: TableEntry, file: OpenFile): void {
  if (value.kind === "table" || isUnset(value)) return;
  const reason = `${quoteKey(key)} is a command, so it holds a table of its flags`;
  const advice = file.typoAdviceAt(value.offset);
  file.addIssue("invalid-config", offset, advice ? `${reason}; ${advice}` : reason);
}

/** Reports a key that names nothing. */
function reportUnknownKey(
  { key, offset, value }: TableEntry,
  isAfterSecret: boolean,
  command: CommandNode,
  file: OpenFile,
): void {
  if (isReservedKey(key)) return;
  // YAML reads `{token: a,b}` as two keys. The key `b` is then part of a secret, and is not shown.
  const mayBeSecret = value.kind === "null" && isAfterSecret;
  file.addIssue("unknown-config-key", offset, () =>
    mayBeSecret
      ? "unknown key after a secret; if it is a part of that, put the secret in quotes"
      : unknownKeyMessage(key, command, flagsOfConfigSection(command), file.typoAdviceAt(offset)),
  );
}
