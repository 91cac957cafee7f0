// Looks up the keys of a config file: `dry-run` names the flag `dryRun`, and `push` may name a
// subcommand. The value under a subcommand's name holds that command's settings, and is called its
// section. This file also writes the message for a key that names nothing.

import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { kebabCase } from "../command/compile/names";
import { isFormerName, lastNameInPath, visibleCommands } from "../command/compile/tree";
import { didYouMean } from "../command/options/advice";
import { normalizeName } from "../text/nearest";
import { quoteText } from "../text/visible-text";

/** Drops case and separators: `server.port`, `server-port` and `serverPort` are `serverport`. */
export function normalizeKey(key: string): string {
  return normalizeName(key).replaceAll(".", "");
}

/**
 * Returns a function that looks a key up in `entries`. An exact match wins over one that differs
 * in case or separators. Among equal matches, the first entry wins.
 */
function keyLookup<Value>(
  entries: readonly (readonly [string, Value])[],
): (key: string) => Value | undefined {
  // A Map keeps the last value of a repeated key, so the entries go in backwards.
  const reversed = entries.toReversed();
  const exact = new Map(reversed);
  const normalized = new Map(reversed.map(([name, value]) => [normalizeKey(name), value]));
  return (key) => exact.get(key) ?? normalized.get(normalizeKey(key));
}

/**
 * Returns a function that finds the flag that a config key sets. With the flags `cache` and
 * `noCache`, the key `no-cache` sets `noCache` and does not negate `cache`. The old names of
 * renamed flags, from the option `formerly`, are tried last.
 */
export function createFlagLookup(flags: readonly Flag[]): (key: string) => ConfigKey | undefined {
  const keys = flags.flatMap(configKeysOf);
  const lookupAmong = (
    isWanted: (key: ConfigKey) => boolean,
  ): ReturnType<typeof createFlagLookup> =>
    keyLookup(keys.filter(isWanted).map((key) => [key.name, key]));
  const findName = lookupAmong(({ isFormer, isNegation }) => !isFormer && !isNegation);
  const findNegation = lookupAmong(({ isFormer, isNegation }) => !isFormer && isNegation);
  const findFormer = lookupAmong(({ isFormer }) => isFormer);
  return (key) => findName(key) ?? findNegation(key) ?? findFormer(key);
}

/**
 * Returns a function that finds the subcommand of `command` that a config key names. `isFormer` is
 * true if the key is an old name of a renamed subcommand.
 */
export function createSubcommandLookup(
  command: CommandNode,
): (key: string) => { subcommand: CommandNode; isFormer: boolean } | undefined {
  const findName = keyLookup([...command.commands.keys()].map((name) => [name, name]));
  return (key) => {
    const name = findName(key) ?? key;
    const subcommand = command.commands.get(name);
    if (!subcommand) return undefined;
    // `isFormerName` reads the subcommand's definition, which costs start-up time. So the call is
    // skipped in the usual case, where the key is the subcommand's current name.
    const isFormer = name !== lastNameInPath(subcommand) && isFormerName(name, subcommand);
    return { subcommand, isFormer };
  };
}

/**
 * Quotes a config key for a message, cut off after its first colon, `=` or space, because the rest
 * may be a secret. For example, YAML reads `{token:hunter2}` as one key, which is shown as
 * `"token:…"`.
 */
export function quoteKey(key: string): string {
  const [name = ""] = /^[^:=\s]*/.exec(key) ?? [];
  const isOnlyName = name === key || name === key.trim();
  return quoteText(isOnlyName ? key : `${key.slice(0, name.length + 1)}…`);
}

/**
 * The message for an unknown key in the section of `command`. It suggests the most similar name
 * among `flags` and the subcommands. A key such as `port:80` is really a key and a value that a
 * typo has joined. For such a key, the message gives the caller's `typoAdvice` instead, if there is
 * any, such as to put a space after the colon.
 */
export function unknownKeyMessage(
  key: string,
  command: CommandNode,
  flags: readonly Flag[],
  typoAdvice: string | undefined,
): string {
  // Suggestions use the separator that the user did: `dry_rn` is answered with `dry_run`.
  const separator = /[._-]/.exec(key)?.[0];
  const flagKeys = flags
    .filter(({ options }) => !options.hidden)
    .map((flag) => (separator ? kebabCase(flag.key).replaceAll("-", separator) : flag.key));
  const section = command.parent ? ` for the command ${quoteText(command.path)}` : "";
  const advice =
    typoAdvice && /[:=\s]/.test(key)
      ? `; ${typoAdvice}`
      : didYouMean(key, [...flagKeys, ...visibleCommands(command)]);
  return `unknown key ${quoteKey(key)}${section}${advice}`;
}
