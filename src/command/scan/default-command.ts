// A default command is the subcommand that runs when the user names none. Its flags may be typed
// with no command name before them, which makes reading argv circular. Which flags exist depends on
// the command, and which argument is the command's name depends on which flags take a value.
//
// The functions here break the circle by looking ahead in argv. They may decide to enter a child
// command early, which means to switch to the child's flags before reaching its name. The examples
// use this program:
//
//   site               flags: -m, --mode <string>          defaultCommand: "dev"
//     dev [folder]     flags: --port <int>
//     build            flags: --port <int>, -m, --minify

import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import type { FlagName } from "../compile/name-table";
import { HELP_FLAG_INDEX } from "../compile/built-in-flags";
import { defaultChildOf, finalDefaultOf } from "../compile/tree";
import { FlagReader, POSITIONAL, type ArgvWithGaps } from "./flag-reader";

/** A child command to switch to now, although its name comes later in argv or not at all. */
export interface EarlyCommandSwitch {
  readonly child: CommandNode;
  /** Whether argv names the child. If not, the child is the default command. */
  readonly isNamed: boolean;
  /** The index in argv of the child's name, or else of the default command's first argument. */
  readonly index: number;
}

/** Whether `arg` is the built-in `help` command. Turning off `--help` removes the command too. */
export function isHelpCommand({ builtInFlags }: CommandNode, arg: string | undefined): boolean {
  return arg === "help" && builtInFlags[0]?.index === HELP_FLAG_INDEX;
}

/**
 * Looks ahead from index `start`, and decides whether to enter a child of `parent` right away.
 * Returns undefined if the next arguments should be read with the flags of `parent`. That is always
 * the case if `parent` has no default command.
 *
 * | Command line          | Decision                                                        |
 * | --------------------- | --------------------------------------------------------------- |
 * | `site --mode x build` | Stay in `site`, whose flags are enough to reach the name        |
 * | `site --port 1 build` | Enter `build` now, so that `--port` is read as one of its flags |
 * | `site ./docs`         | Enter `dev` now, because `./docs` is not the name of a child    |
 * | `site --port 1`       | Enter `dev` now, because no child is named                      |
 * | `site --port 1 help`  | Stay in `site`, because the user wants help for `site`          |
 *
 * `alwaysEarly` makes the first row enter `build` now too. The caller tries this if `build` turns
 * out to redeclare `--mode` with another type. A value that was read for the `--mode` of `site` is
 * then of no use, so `--mode x` has to be read again as a flag of `build`.
 */
export function findEarlyCommandSwitch(
  parent: CommandNode,
  argv: ArgvWithGaps,
  start: number,
  alwaysEarly: boolean,
): EarlyCommandSwitch | undefined {
  const defaultChild = defaultChildOf(parent);
  if (!defaultChild) return undefined;
  const index = findEntryIndex(parent, argv, start, alwaysEarly);
  if (index === undefined) return undefined;
  const named = parent.commands.get(argv[index] ?? "");
  return { child: named ?? defaultChild, isNamed: named !== undefined, index };
}

/**
 * Does the look-ahead for `findEarlyCommandSwitch`. Returns the index in argv of the child's name,
 * or else of the default command's first argument. Returns undefined to stay in `parent`.
 */
function findEntryIndex(
  parent: CommandNode,
  argv: ArgvWithGaps,
  start: number,
  alwaysEarly: boolean,
): number | undefined {
  // First look for a child's name, recognizing only the parent's flags on the way.
  const parentReader = new FlagReader(parent, argv);
  const parentIndex = skipFlags(parentReader, parent, start);
  const arg = argv[parentIndex];
  const foundName = parent.commands.has(arg ?? "") || isHelpCommand(parent, arg);
  const [firstError] = parentReader.errors.kept;
  if (foundName && !firstError && !alwaysEarly) return undefined;

  // A command with `verbatim: true` treats all its arguments as positional, so it has no flags to
  // look ahead with. Its arguments start at the first one that is not a valid flag of the parent.
  const finalDefault = finalDefaultOf(parent);
  if (finalDefault.options.verbatim) return firstError?.index ?? parentIndex;

  // Then look again with the flags of the default command, which include the parent's. A default
  // command can have a default command of its own. `finalDefault` is the last one in that chain.
  const index = skipFlags(new FlagReader(finalDefault, argv), parent, start);
  const asksForHelp = isHelpCommand(parent, argv[index]) && (foundName || firstError !== undefined);
  return asksForHelp ? undefined : index;
}

/** Returns the index of the first argument from `start` on that is not a flag or a flag's value. */
function skipFlags(reader: FlagReader, parent: CommandNode, start: number): number {
  const { argv } = reader;
  for (let index = start; index < argv.length; index++) {
    if (argv[index] === undefined) continue;
    const last = reader.readFlags(index, parent.commands);
    if (last === POSITIONAL) return index;
    index = last;
  }
  return argv.length;
}

/**
 * Returns the flag names that keep the parent's meaning when they are typed before the name of a
 * child that was entered early.
 *
 * In `site -m x --port 1 build -m`, `build` is entered early because of `--port`. The first `-m`
 * must still be the `--mode` of `site`, although `build` uses `-m` for `--minify`. Only the second
 * `-m`, which follows the name `build`, is `--minify`.
 *
 * The look-ahead found the name `build` by reading argv with the flags of the default command,
 * `dev`. The names to keep are therefore those that mean the same flag in `site` and in `dev`.
 */
export function namesSharedWithDefault(parent: CommandNode): [string, FlagName][] {
  const defaultNames = flagTableOf(finalDefaultOf(parent)).nameTable;
  return [...flagTableOf(parent).nameTable].filter(
    ([name, { flag }]) => defaultNames.get(name)?.flag === flag,
  );
}
