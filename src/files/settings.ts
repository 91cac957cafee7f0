import { flagsOfConfigSection, configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { flagTableOf } from "../command/compile/flag-table";
import type { CommandNode } from "../command/compile/command-node";
import { selfAndAncestors, rootOf } from "../command/compile/tree";
import type { Entry, Node, Table } from "./document";
import { finder, flagFinder, foldKey, showKey, unknownKey } from "./keys";
import type { OpenFile } from "./open-file";
import type { ConfigFilesOptions } from "./options";

/** What a file has for one flag. */
export interface Written {
  readonly node: Node;
  /** Whether its key is `no-x`. */
  readonly isNegation: boolean;
}

/** An entry under its whole key, with what that names. */
interface Named extends Entry {
  readonly found?: ConfigKey;
  readonly child?: CommandNode;
}

/**
 * What a file says for each flag of the command `target`. The keys of every table are checked,
 * also of those for other commands.
 */
export function settingsIn(
  top: Table,
  file: OpenFile,
  target: CommandNode,
  options: ConfigFilesOptions,
): Map<Flag, Written> {
  const { byKey, flags: targetFlags } = flagTableOf(target);
  const lineage = selfAndAncestors(target);
  const inTarget = flagFinder(targetFlags);
  const settings = new Map<Flag, Written>();

  const visit = (table: Table, command: CommandNode): void => {
    const flags = flagsOfConfigSection(command);
    const entries = distinct(namedEntries(table, command, flags), file);
    const own = new Set(entries.map(({ found }) => found?.flag.key));
    entries.forEach(({ key, at, value, found, child }, order) => {
      if (child) {
        if (value.kind === "table" || value.kind === "null") return;
        const slip = file.slipAt(value.at);
        file.fault(
          "invalid-config",
          at,
          `${showKey(key)} is a command, so it holds a table of its flags${slip ? `; ${slip}` : ""}`,
        );
      } else if (!found) {
        if (key === "$schema" || /(?:^|\.)x-/.test(key) || options.unknownKeys) return;
        // In `{token: a,b}`, the key `b` is the end of a secret.
        const isTail = value.kind === "null" && entries[order - 1]?.found?.flag.options.secret;
        file.fault("unknown-config-key", at, () =>
          isTail
            ? "unknown key after a secret; if it is a part of that, put the secret in quotes"
            : unknownKey(key, command, flags, file.slipAt(at)),
        );
      } else if (found.flag.key === options.flag) {
        file.fault(
          "invalid-config",
          at,
          `${found.flag.displayName} chooses the config file, so a config file cannot set it`,
        );
      } else if (lineage.includes(command)) {
        // Two commands may have one name under different keys. `v` is not `V`, though.
        const namesake = byKey.has(found.flag.key) || key.length === 1 ? undefined : inTarget(key);
        const { flag, isNegation } = namesake && !own.has(namesake.flag.key) ? namesake : found;
        const taker = flag.key === options.flag ? undefined : byKey.get(flag.key);
        if (taker) settings.set(taker, { node: value, isNegation });
      }
    });
    for (const { child, value } of entries)
      if (child && value.kind === "table") visit(value, child);
  };
  visit(top, rootOf(target));
  return settings;
}

/** A table that names no command and no flag is a prefix, if some flag starts with it. */
function namedEntries(table: Table, command: CommandNode, flags: readonly Flag[]): Named[] {
  const [flagNamed, commandNamed] = [flagFinder(flags), finder([...command.commands])];
  const folded = flags.flatMap(configKeysOf).map(({ name }) => foldKey(name));
  const under = (prefix: string, entry: Entry): Named[] => {
    const { value } = entry;
    const key = prefix + entry.key;
    const [found, child] = [flagNamed(key), prefix ? undefined : commandNamed(key)];
    if (child && !(found && (value.kind !== "table" || found.flag.options.keyed)))
      return [{ ...entry, key, child }];
    const start = found ? "" : foldKey(key);
    if (
      value.kind !== "table" ||
      !start ||
      key.startsWith("x-") ||
      !folded.some((name) => name.startsWith(start))
    )
      return [{ ...entry, key, found }];
    return value.entries.flatMap((inner) =>
      under(`${key}.`, { ...inner, isInherited: entry.isInherited ?? inner.isInherited }),
    );
  };
  return table.entries.flatMap((entry) => under("", entry));
}

/** One entry for each meaning. A second is a fault, unless it came by `<<`. */
function distinct(entries: readonly Named[], file: OpenFile): Named[] {
  const seen = new Map<unknown, Named>();
  for (const entry of entries.toSorted(
    (left, right) => +!!left.isInherited - +!!right.isInherited,
  )) {
    const { key, at, found, child, isInherited } = entry;
    const meaning = child ?? found?.flag.key ?? key;
    const earlier = seen.get(meaning);
    if (!earlier) seen.set(meaning, entry);
    else if (!isInherited)
      file.fault(
        "invalid-config",
        at,
        `the key ${showKey(key)} is repeated; it first stands at ${file.locate(earlier.at)}`,
      );
  }
  return [...seen.values()];
}
