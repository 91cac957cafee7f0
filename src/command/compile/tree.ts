// Functions for walking a program's tree of commands. In `git remote add`, `git` is the root,
// `remote` is its child, and the path of `add` is `"remote add"`.

import { quoteText } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { CommandNode } from "./command-node";
import type { Flag } from "./flag";

/** The command at a path such as `"remote add"`. Throws a TypeError if there is none. */
export function commandAt(root: CommandNode, path: string): CommandNode {
  let command = root;
  for (const name of path.split(" ").filter(Boolean)) {
    const child = command.commands.get(name);
    if (!child) {
      const hint = didYouMean(name, command.commands.keys());
      throwTypeError("command", `there is no ${quoteText(path)}${hint}`);
    }
    command = child;
  }
  return command;
}

/** The direct subcommands. Each is listed once, even if it has aliases. */
export function childrenOf({ commands }: CommandNode): CommandNode[] {
  return [...new Set(commands.values())];
}

/**
 * A command and every command below it. Avoid this during start-up: it validates every definition
 * and builds its `CommandNode`, which otherwise happens only when a subcommand is first needed.
 */
export function selfAndDescendants(command: CommandNode): CommandNode[] {
  return [command, ...childrenOf(command).flatMap(selfAndDescendants)];
}

/** A command, its parent, and so on up to the root. */
export function selfAndAncestors(command: CommandNode): CommandNode[] {
  return command.parent ? [command, ...selfAndAncestors(command.parent)] : [command];
}

/** The command at the top of the tree that `command` is in. */
export function rootOf(command: CommandNode): CommandNode {
  return command.parent ? rootOf(command.parent) : command;
}

/** The flags that these commands declare themselves, without inherited flags. */
export function flagsDeclaredIn(commands: readonly CommandNode[]): Flag[] {
  return commands.flatMap(({ flags }) => [...flags.values()]);
}

/**
 * The subcommand that the `defaultCommand` option names, if the command has that option.
 *
 * With `defaultCommand: "status"`, typing just `git` would run `git status`.
 */
export function defaultChildOf({ commands, options }: CommandNode): CommandNode | undefined {
  return options.defaultCommand === undefined ? undefined : commands.get(options.defaultCommand);
}

/**
 * The command that runs when the user types `command` and no subcommand. That is `command` itself,
 * or its default command, or the default command of that one, and so on.
 */
export function finalDefaultOf(command: CommandNode): CommandNode {
  const child = defaultChildOf(command);
  return child ? finalDefaultOf(child) : command;
}

/** The names and aliases of the subcommands that are not hidden. */
export function visibleCommands({ commands }: CommandNode): string[] {
  return [...commands].filter(([name, child]) => isVisibleName(name, child)).map(([name]) => name);
}

/** Whether help, completion and suggestions may show `name`, one of the names of `command`. */
export function isVisibleName(name: string, command: CommandNode): boolean {
  return !command.options.hidden && !isFormerName(name, command);
}

/** Whether `name` is an old name of `command`, from the option `formerly`. */
export function isFormerName(name: string, command: CommandNode): boolean {
  return command.options.formerly?.includes(name) === true;
}

/** The last part of a subcommand's path: `"add"` for `"remote add"`. */
export function lastNameInPath({ path }: CommandNode): string {
  return path.slice(path.lastIndexOf(" ") + 1);
}
