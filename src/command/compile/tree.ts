import { quoteText } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { Flag } from "./flag";
import type { CommandNode } from "./command-node";

/** The level that a path such as `"remote add"` names. */
export function commandAt(root: CommandNode, path: string): CommandNode {
  return path
    .split(" ")
    .filter(Boolean)
    .reduce((command, name) => {
      const hint = (): string => didYouMean(name, command.commands.keys());
      return (
        command.commands.get(name) ??
        throwTypeError("command", `there is no ${quoteText(path)}${hint()}`)
      );
    }, root);
}

export function childrenOf({ commands }: CommandNode): CommandNode[] {
  return [...new Set(commands.values())];
}

/** A command and all below it. */
export function selfAndDescendants(command: CommandNode): CommandNode[] {
  return [command, ...childrenOf(command).flatMap(selfAndDescendants)];
}

/** A command and all above it, the nearest first. */
export function selfAndAncestors(command: CommandNode): CommandNode[] {
  return command.parent ? [command, ...selfAndAncestors(command.parent)] : [command];
}

export function rootOf(command: CommandNode): CommandNode {
  return command.parent ? rootOf(command.parent) : command;
}

/** The flags that these commands declare themselves. */
export function flagsDeclaredIn(commands: readonly CommandNode[]): Flag[] {
  return commands.flatMap(({ flags }) => [...flags.values()]);
}

export function defaultChildOf({ commands, options }: CommandNode): CommandNode | undefined {
  return options.defaultCommand === undefined ? undefined : commands.get(options.defaultCommand);
}

/** The command that takes a line which names none below this one. */
export function finalDefaultOf(command: CommandNode): CommandNode {
  const child = defaultChildOf(command);
  return child ? finalDefaultOf(child) : command;
}

/** The names and aliases that may be suggested. */
export function visibleCommands({ commands }: CommandNode): string[] {
  return [...commands].flatMap(([name, { options }]) => (options.hidden ? [] : name));
}
