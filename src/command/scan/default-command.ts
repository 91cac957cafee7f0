import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import type { Spelling } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { finalDefaultOf } from "../compile/tree";
import { FlagReader, POSITIONAL } from "./flag-reader";

type Words = readonly (string | undefined)[];

export function isHelpCommand({ standard }: Level, word: string | undefined): boolean {
  return word === "help" && standard[0]?.index === HELP;
}

/**
 * Where the words from `start` could name a child of `level`, which has a default command. They are
 * read as if it had none. Only if that names nothing are they read with the default's flags, and
 * then the child must be entered early, so that it can have such flags too.
 */
export function findName(
  level: Level,
  argv: Words,
  start: number,
  prefersEarly: boolean,
): { index: number; isEarly: boolean } {
  const plain = new FlagReader(level, argv);
  const index = firstWord(plain, level, argv, start);
  const isName = level.commands.has(argv[index] ?? "") || isHelpCommand(level, argv[index]);
  if (isName && plain.faults.count === 0 && !prefersEarly) return { index, isEarly: false };
  // A verbatim default has no flags, and its words start at the first that is none of `level`'s.
  if (finalDefaultOf(level).options.verbatim)
    return { index: plain.faults.kept[0]?.index ?? index, isEarly: true };
  const early = firstWord(new FlagReader(finalDefaultOf(level), argv), level, argv, start);
  return {
    index: early,
    isEarly: !isHelpCommand(level, argv[early]) || !(isName || plain.faults.count > 0),
  };
}

function firstWord(reader: FlagReader, { commands }: Level, argv: Words, start: number): number {
  for (let index = start; index < argv.length; index++) {
    const last = argv[index] === undefined ? index : reader.readFlags(index, commands);
    if (last === POSITIONAL) return index;
    index = last;
  }
  return argv.length;
}

/** The spellings of `level` that its default command leaves alone. They hold before a child's name. */
export function keptSpellings(level: Level): [string, Spelling][] {
  const { spellings } = tableOf(finalDefaultOf(level));
  return [...tableOf(level).spellings].filter(
    ([word, { flag }]) => spellings.get(word)?.flag === flag,
  );
}
