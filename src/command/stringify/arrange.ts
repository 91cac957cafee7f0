import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import { lineageOf } from "../compile/tree";
import type { Piece } from "./ways";

/** The whole argv. `positionals` are those that no piece holds. */
export function arrange(
  level: Level,
  pieces: readonly Piece[],
  positionals: readonly string[],
  rest: readonly string[],
): string[] {
  const path = level.path.split(" ");
  const at = (each: Level): Piece[] =>
    pieces.filter((piece) => piece.level === each).sort((left, right) => left.order - right.order);
  const above = lineageOf(level)
    .slice(1)
    .reverse()
    .flatMap((parent, depth) => {
      // A flag that would take the command's name goes before the others.
      const early = at(parent).sort(
        (left, right) => left.order - right.order || +isOpen(right) - +isOpen(left),
      );
      return [...early.flatMap(({ words }) => words), path[depth] ?? ""];
    });
  const own = at(level);
  const flags = own.flatMap(({ words }) => words);
  if (level.options.verbatim) return [...above, ...positionals];
  if (level.rest) {
    const [before, after] = level.hasUses ? [flags, positionals] : [positionals, flags];
    return [...above, ...before, ...after, ...(rest.length > 0 ? ["--"] : []), ...rest];
  }
  const isAmbiguous =
    own.slice(-1).some(isOpen) ||
    level.commands.size > 0 ||
    positionals.some((word) => /^[^\w./]/.test(word));
  return [
    ...above,
    ...flags,
    ...(isAmbiguous && positionals.length > 0 ? ["--"] : []),
    ...positionals,
  ];
}

/** Whether a piece could take the word after it. */
export function isOpen({ level, words }: Piece): boolean {
  const { spellings } = tableOf(level);
  const last = spellings.get(words.at(-1) ?? "")?.flag;
  if (last?.bare ?? last?.shape.follows === "boolean") return true;
  return words.some((word) => spellings.get(word)?.flag.options.takes === "many");
}
