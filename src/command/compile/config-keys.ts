import { NUMERIC_NAME } from "../options/name-syntax";
import type { CommandNode } from "./command-node";
import type { Flag } from "./flag";
import { formerNames } from "./names";
import { flagsDeclaredIn, selfAndAncestors, selfAndDescendants } from "./tree";

/** A key under which a config file can set a flag. */
export interface ConfigKey {
  readonly name: string;
  readonly flag: Flag;
  /** Whether `true` under this key turns the flag off, as with `no-color: true`. */
  readonly isNegation: boolean;
  /** Whether the key comes from an old name in the option `formerly`. */
  readonly isFormer: boolean;
}

/**
 * The flags that a command's section of a config file may set: the command's own flags, those of
 * its parents, and those of every command below it. This compiles every command below it.
 */
export function flagsOfConfigSection(command: CommandNode): Flag[] {
  const commands = [...selfAndAncestors(command), ...selfAndDescendants(command).slice(1)];
  return flagsDeclaredIn(commands).filter(({ sets }) => !sets);
}

/**
 * The config keys of a flag: its key, and its long names without their dashes. A flag that can be
 * negated also has each of these with `no-` in front. The keys from old names come last.
 */
export function configKeysOf(flag: Flag): ConfigKey[] {
  const current = keysForNames(flag, flag.names, false);
  return [...current, ...keysForNames(flag, formerNames(flag.options), true)];
}

function keysForNames(flag: Flag, names: readonly string[], isFormer: boolean): ConfigKey[] {
  const { key, options, shape, negated } = flag;
  const canBeNegated = shape.minArguments === 0 || negated !== undefined;
  const isListedNegation = (name: string): boolean =>
    canBeNegated &&
    options.names !== undefined &&
    name.startsWith("--no-") &&
    (options.negated !== undefined || names.includes(`--${name.slice("--no-".length)}`));

  const longNames = names.filter((name) => name.length > 2 && name !== NUMERIC_NAME);
  const positive = [
    ...(isFormer ? [] : [key]),
    ...longNames.filter((name) => !isListedNegation(name)).map(withoutDashes),
  ];
  const negative = [
    ...longNames.filter(isListedNegation).map(withoutDashes),
    ...(canBeNegated ? positive.map((name) => `no-${name}`) : []),
  ];
  return [
    ...positive.map((name) => ({ name, flag, isNegation: false, isFormer })),
    ...negative.map((name) => ({ name, flag, isNegation: true, isFormer })),
  ];
}

function withoutDashes(name: string): string {
  return name.replace(/^-+/, "");
}
