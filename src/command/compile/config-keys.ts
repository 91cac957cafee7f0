import type { Flag } from "./flag";
import type { CommandNode } from "./command-node";
import { NUMERIC_NAME } from "./names";
import { flagsDeclaredIn, selfAndAncestors, selfAndDescendants } from "./tree";

/** A name by which a config file may set a flag. */
export interface ConfigKey {
  readonly name: string;
  readonly flag: Flag;
  readonly isNegation: boolean;
}

/** A command's table holds its own flags, those of its parents, and those of all below it. */
export function flagsOfConfigSection(command: CommandNode): Flag[] {
  return flagsDeclaredIn([
    ...selfAndAncestors(command),
    ...selfAndDescendants(command).slice(1),
  ]).filter(({ sets }) => !sets);
}

/** Its key and its long names, and `no-` before each if it can be negated. */
export function configKeysOf(flag: Flag): ConfigKey[] {
  const { key, names, options, shape, negated } = flag;
  const isNegation = (name: string): boolean =>
    name.startsWith("--no-") &&
    options.names !== undefined &&
    (options.negated !== undefined || names.includes(`--${name.slice(5)}`));
  const canNegate = shape.minArguments === 0 || negated !== undefined;
  const long = names.filter((name) => name.length > 2 && name !== NUMERIC_NAME);
  const undashed = (name: string): string => name.replace(/^-+/, "");
  const own = [key, ...long.filter((name) => !canNegate || !isNegation(name)).map(undashed)];
  const negations = canNegate
    ? [...long.filter(isNegation).map(undashed), ...own.map((name) => `no-${name}`)]
    : [];
  return [
    ...own.map((name) => ({ name, flag, isNegation: false })),
    ...negations.map((name) => ({ name, flag, isNegation: true })),
  ];
}
