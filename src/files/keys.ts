import { didYouMean } from "../command/options/advice";
import type { Flag } from "../command/compile/flag";
import type { CommandNode } from "../command/compile/command-node";
import { configKeysOf, type ConfigKey } from "../command/compile/config-keys";
import { kebabCase } from "../command/compile/names";
import { visibleCommands } from "../command/compile/tree";
import { normalizeName } from "../text/nearest";
import { quoteText } from "../text/visible-text";

/** A key without what people vary in it. A point joins a prefix to a name. */
export function foldKey(key: string): string {
  return normalizeName(key).replaceAll(".", "");
}

/** Finds a name as it is written, or else in any case and with any dashes and underscores. */
export function finder<Meaning>(
  entries: readonly (readonly [string, Meaning])[],
): (name: string) => Meaning | undefined {
  // Reversed, so that the first entry of a name is the one that a Map keeps.
  const exact = new Map(entries.toReversed());
  const folded = new Map(entries.toReversed().map(([name, meaning]) => [foldKey(name), meaning]));
  return (name) => exact.get(name) ?? folded.get(foldKey(name));
}

/** Any flag's own name wins over the negation of another. */
export function flagFinder(flags: readonly Flag[]): (name: string) => ConfigKey | undefined {
  const keys = flags.flatMap(configKeysOf);
  const [own, negations] = [false, true].map((isNegation) =>
    finder(
      keys.flatMap((key) => (key.isNegation === isNegation ? [[key.name, key] as const] : [])),
    ),
  );
  return (name) => own?.(name) ?? negations?.(name);
}

/** A key up to where it stops being a name, since a missing space can join a secret to it. */
export function showKey(key: string): string {
  const [name = ""] = /^[^:=\s]*/.exec(key) ?? [];
  return quoteText(name === key || key.trim() === name ? key : `${key.slice(0, name.length + 1)}…`);
}

export function unknownKey(
  key: string,
  command: CommandNode,
  flags: readonly Flag[],
  slip: string | undefined,
): string {
  const inStyle = (name: string): string => {
    const joint = /[._-]/.exec(key)?.[0];
    return joint ? kebabCase(name).replaceAll("-", joint) : name;
  };
  const names = flags.flatMap((flag) => (flag.options.hidden ? [] : inStyle(flag.key)));
  const where = command.parent ? ` for the command ${quoteText(command.path)}` : "";
  const advice =
    slip && /[:=\s]/.test(key)
      ? `; ${slip}`
      : didYouMean(key, [...names, ...visibleCommands(command)]);
  return `unknown key ${showKey(key)}${where}${advice}`;
}
