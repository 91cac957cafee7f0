import { tableOf } from "../define/flag-table";
import type { Level } from "../define/level";
import { finalDefaultOf } from "../define/tree";
import { lastValue, looksLikeFlag, mayBeFlag, roomAfter, usesIn } from "./words";

/**
 * Where a line could name a child of `level`: at its first positional word from `start`, if it is
 * read as the default command would. -1 if there is none. A hole in `argv` is a word already used.
 */
export function firstPositional(
  level: Level,
  argv: readonly (string | undefined)[],
  start: number,
): number {
  const reader = finalDefaultOf(level);
  const { spellings } = tableOf(reader);
  for (let index = start; index < argv.length && argv[index] !== "--"; index++) {
    const word = argv[index];
    if (word === undefined) continue;
    if (!mayBeFlag(word) || level.commands.has(word)) return index;
    const use = usesIn(spellings, word)?.at(-1);
    if (use) {
      const { flag } = use.spelling;
      index = lastValue(spellings, argv, index, flag, roomAfter(flag, use.attached, 0));
    } else if (!looksLikeFlag(word) || reader.options.unknownFlags) {
      return index;
    }
  }
  return -1;
}
