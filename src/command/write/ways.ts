import type { Flag } from "../define/flag";
import { tableOf } from "../define/flag-table";
import type { Level } from "../define/level";
import { lineageOf } from "../define/tree";
import { formsOf } from "./forms";

/** Words that may give a flag its value, and the command after whose name they stand. */
export interface Way {
  readonly level: Level;
  readonly words: readonly string[];
}

/** The likeliest first. Only the reader can say which of them works. */
export function waysOf(level: Level, { key, index }: Flag, value: unknown): Way[] {
  return lineageOf(level).flatMap((each) => {
    const { byKey, spellings } = tableOf(each);
    const flag = byKey.get(key);
    if (flag?.index !== index || value === undefined) return [];
    return formsOf(flag, spellings, value).map((words) => ({ level: each, words }));
  });
}

/** The whole argv. Before a command's name, a flag with no value comes first, or it would take that. */
export function arrange(
  level: Level,
  ways: readonly Way[],
  positionals: string[],
  rest: string[],
): string[] {
  const isBare = (way: Way | undefined): boolean =>
    way !== undefined &&
    tableOf(way.level).spellings.get(way.words.at(-1) ?? "")?.flag.bare !== undefined;
  const path = level.path.split(" ").filter(Boolean);
  const above = lineageOf(level)
    .slice(1)
    .reverse()
    .flatMap((parent, depth) => {
      const early = ways
        .filter((way) => way.level === parent)
        .sort((left, right) => +isBare(right) - +isBare(left));
      return [...early.flatMap(({ words }) => words), path[depth] ?? ""];
    });
  const own = ways.filter((way) => way.level === level);
  const flags = own.flatMap(({ words }) => words);
  if (level.rest)
    return [...above, ...positionals, ...flags, ...(rest.length > 0 ? ["--"] : []), ...rest];
  const isAmbiguous =
    isBare(own.at(-1)) ||
    level.commands.size > 0 ||
    positionals.some((word) => /^[^\w./]/.test(word));
  return [
    ...above,
    ...flags,
    ...(isAmbiguous && positionals.length > 0 ? ["--"] : []),
    ...positionals,
  ];
}
