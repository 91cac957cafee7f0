import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import type { Flag } from "../command/compile/flag";
import { kebabCase } from "../command/compile/names";
import { isFormerName, ownName, visibleCommands } from "../command/compile/tree";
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
 * Returns a function that finds the flag that a key sets. A flag's own name wins over a negation:
 * with flags `cache` and `noCache`, the key `no-cache` sets `noCache`. Old names from the option
 * `formerly` come last.
 */
export function flagLookup(flags: readonly Flag[]): (key: string) => ConfigKey | undefined {
  const keys = flags.flatMap(configKeysOf);
  const lookupAmong = (isWanted: (key: ConfigKey) => boolean): ReturnType<typeof flagLookup> =>
    keyLookup(keys.filter(isWanted).map((key) => [key.name, key]));
  const findName = lookupAmong(({ isFormer, isNegation }) => !isFormer && !isNegation);
  const findNegation = lookupAmong(({ isFormer, isNegation }) => !isFormer && isNegation);
  const findFormer = lookupAmong(({ isFormer }) => isFormer);
  return (key) => findName(key) ?? findNegation(key) ?? findFormer(key);
}

/** Returns a function that finds the subcommand whose section a key starts. */
export function subcommandLookup(
  command: CommandNode,
): (key: string) => { subcommand: CommandNode; isFormer: boolean } | undefined {
  const findName = keyLookup([...command.commands.keys()].map((name) => [name, name]));
  return (key) => {
    const name = findName(key) ?? key;
    const subcommand = command.commands.get(name);
    if (!subcommand) return undefined;
    // Comparing the names first leaves the definition of a command with an empty section unread.
    const isFormer = name !== ownName(subcommand) && isFormerName(name, subcommand);
    return { subcommand, isFormer };
  };
}

/**
 * Quotes a key for a message, cut off after its first colon, `=` or space. YAML reads
 * `{token:hunter2}` as one key, and the message must show only `"token:…"`.
 */
export function quoteKey(key: string): string {
  const [name = ""] = /^[^:=\s]*/.exec(key) ?? [];
  const isOnlyName = name === key || name === key.trim();
  return quoteText(isOnlyName ? key : `${key.slice(0, name.length + 1)}…`);
}

/**
 * The message for a key that names nothing in the section of `command`. It suggests the nearest of
 * `flags` or of the subcommands, unless `typoAdvice` explains a key that has swallowed its value.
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
