// Works out which keys of a config file set which flag. For example, the boolean flag `dryRun` can
// be set with `dryRun: true` or `dry-run: true`, and turned off with `no-dry-run: true`.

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
  /** Whether the key is outdated, as `dest` is for a flag with `formerly: ["--dest"]`. */
  readonly isFormer: boolean;
}

/**
 * Returns the flags that a command's section of a config file, such as `[remote]` in TOML, may set.
 * These are the command's own flags, its parents' flags, and the flags of every command below it,
 * such as `remote add`. A flag with the option `sets`, such as a `-q` that means `--level=error`,
 * only stands for other flags, and is left out.
 *
 * This compiles every command below `command`, which costs time in a large program.
 */
export function flagsOfConfigSection(command: CommandNode): Flag[] {
  const commands = [...selfAndAncestors(command), ...selfAndDescendants(command).slice(1)];
  return flagsDeclaredIn(commands).filter(({ sets }) => !sets);
}

/**
 * Returns the config keys that set a flag. They are the flag's property name in the definition
 * (`dryRun`), and its long names without their dashes (`dry-run`). A flag that can be negated also
 * has each of these keys with `no-` in front.
 *
 * A renamed flag lists its old names in the option `formerly`. Their keys come last.
 */
export function configKeysOf(flag: Flag): ConfigKey[] {
  const current = keysForNames(flag, flag.names, false);
  return [...current, ...keysForNames(flag, formerNames(flag.options), true)];
}

function keysForNames(flag: Flag, names: readonly string[], isFormer: boolean): ConfigKey[] {
  const { key, options, shape, negated } = flag;
  const canBeNegated = shape.minArguments === 0 || negated !== undefined;
  // Whether the author wrote this name as the flag's negation, as `--no-color` is written in
  // `names: ["--color", "--no-color"]`.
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
