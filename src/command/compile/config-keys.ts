import type { Flag } from "./flag";
import type { Level } from "./command-node";
import { NUMBER } from "./names";
import { declaredIn, lineageOf, subtreeOf } from "./tree";

/** A name by which a config file may set a flag. */
export interface ConfigKey {
  readonly name: string;
  readonly flag: Flag;
  readonly isNegation: boolean;
}

/** A command's table holds its own flags, those of its parents, and those of all below it. */
export function flagsOfTable(level: Level): Flag[] {
  return declaredIn([...lineageOf(level), ...subtreeOf(level).slice(1)]).filter(
    ({ sets }) => !sets,
  );
}

/** Its key and its long names, and `no-` before each if it can be negated. */
export function keysOf(flag: Flag): ConfigKey[] {
  const { key, names, options, shape, negated } = flag;
  const isNegation = (name: string): boolean =>
    name.startsWith("--no-") &&
    options.names !== undefined &&
    (options.negated !== undefined || names.includes(`--${name.slice(5)}`));
  const canNegate = shape.least === 0 || negated !== undefined;
  const long = names.filter((name) => name.length > 2 && name !== NUMBER);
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
