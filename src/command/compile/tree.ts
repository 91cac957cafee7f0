import { show } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { refuse } from "../options/check-options";
import type { Flag } from "./flag";
import type { Level } from "./command-node";

/** The level that a path such as `"remote add"` names. */
export function levelAt(root: Level, path: string): Level {
  return path
    .split(" ")
    .filter(Boolean)
    .reduce((level, name) => {
      const hint = (): string => didYouMean(name, level.commands.keys());
      return level.commands.get(name) ?? refuse("command", `there is no ${show(path)}${hint()}`);
    }, root);
}

export function childrenOf({ commands }: Level): Level[] {
  return [...new Set(commands.values())];
}

/** A command and all below it. */
export function subtreeOf(level: Level): Level[] {
  return [level, ...childrenOf(level).flatMap(subtreeOf)];
}

/** A command and all above it, the nearest first. */
export function lineageOf(level: Level): Level[] {
  return level.parent ? [level, ...lineageOf(level.parent)] : [level];
}

export function rootOf(level: Level): Level {
  return level.parent ? rootOf(level.parent) : level;
}

/** The flags that these commands declare themselves. */
export function declaredIn(levels: readonly Level[]): Flag[] {
  return levels.flatMap(({ flags }) => [...flags.values()]);
}

export function defaultChildOf({ commands, options }: Level): Level | undefined {
  return options.defaultCommand === undefined ? undefined : commands.get(options.defaultCommand);
}

/** The command that takes a line which names none below this one. */
export function finalDefaultOf(level: Level): Level {
  const child = defaultChildOf(level);
  return child ? finalDefaultOf(child) : level;
}

/** The names and aliases that may be suggested. */
export function visibleCommands({ commands }: Level): string[] {
  return [...commands].flatMap(([name, { options }]) => (options.hidden ? [] : name));
}
