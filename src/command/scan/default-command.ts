import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import type { FlagName } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { finalDefaultOf } from "../compile/tree";
import { FlagReader, POSITIONAL } from "./flag-reader";

type Words = readonly (string | undefined)[];

export function isHelpCommand({ builtInFlags }: CommandNode, word: string | undefined): boolean {
  return word === "help" && builtInFlags[0]?.index === HELP;
}

/**
 * Where the words from `start` could name a child of `level`, which has a default command. They are
 * read as if it had none. Only if that names nothing are they read with the default's flags, and
 * then the child must be entered early, so that it can have such flags too.
 */
export function findName(
  command: CommandNode,
  argv: Words,
  start: number,
  prefersEarly: boolean,
): { index: number; isEarly: boolean } {
  const plain = new FlagReader(command, argv);
  const index = firstWord(plain, command, argv, start);
  const isName = command.commands.has(argv[index] ?? "") || isHelpCommand(command, argv[index]);
  if (isName && plain.errors.count === 0 && !prefersEarly) return { index, isEarly: false };
  // A verbatim default has no flags, and its words start at the first that is none of `level`'s.
  if (finalDefaultOf(command).options.verbatim)
    return { index: plain.errors.kept[0]?.index ?? index, isEarly: true };
  const early = firstWord(new FlagReader(finalDefaultOf(command), argv), command, argv, start);
  return {
    index: early,
    isEarly: !isHelpCommand(command, argv[early]) || !(isName || plain.errors.count > 0),
  };
}

function firstWord(
  reader: FlagReader,
  { commands }: CommandNode,
  argv: Words,
  start: number,
): number {
  for (let index = start; index < argv.length; index++) {
    const last = argv[index] === undefined ? index : reader.readFlags(index, commands);
    if (last === POSITIONAL) return index;
    index = last;
  }
  return argv.length;
}

/** The spellings of `level` that its default command leaves alone. They hold before a child's name. */
export function keptSpellings(command: CommandNode): [string, FlagName][] {
  const { nameTable } = flagTableOf(finalDefaultOf(command));
  return [...flagTableOf(command).nameTable].filter(
    ([word, { flag }]) => nameTable.get(word)?.flag === flag,
  );
}
