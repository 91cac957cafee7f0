import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { selfAndAncestors } from "../compile/tree";
import type { Piece } from "./candidates";

/** The whole argv. `positionals` are those that no piece holds. */
export function arrange(
  command: CommandNode,
  pieces: readonly Piece[],
  positionals: readonly string[],
  rest: readonly string[],
): string[] {
  const path = command.path.split(" ");
  const at = (each: CommandNode): Piece[] =>
    pieces
      .filter((piece) => piece.command === each)
      .sort((left, right) => left.order - right.order);
  const above = selfAndAncestors(command)
    .slice(1)
    .reverse()
    .flatMap((parent, depth) => {
      // A flag that would take the command's name goes before the others.
      const early = at(parent).sort(
        (left, right) => left.order - right.order || +isOpen(right) - +isOpen(left),
      );
      return [...early.flatMap(({ words }) => words), path[depth] ?? ""];
    });
  const own = at(command);
  const flags = own.flatMap(({ words }) => words);
  if (command.options.verbatim) return [...above, ...positionals];
  if (command.rest) {
    const [before, after] = command.hasUses ? [flags, positionals] : [positionals, flags];
    return [...above, ...before, ...after, ...(rest.length > 0 ? ["--"] : []), ...rest];
  }
  const isAmbiguous =
    own.slice(-1).some(isOpen) ||
    command.commands.size > 0 ||
    positionals.some((word) => /^[^\w./]/.test(word));
  return [
    ...above,
    ...flags,
    ...(isAmbiguous && positionals.length > 0 ? ["--"] : []),
    ...positionals,
  ];
}

/** Whether a piece could take the word after it. */
export function isOpen({ command, words }: Piece): boolean {
  const { nameTable } = flagTableOf(command);
  const last = nameTable.get(words.at(-1) ?? "")?.flag;
  if (last?.bare ?? last?.shape.accepts === "boolean") return true;
  return words.some((word) => nameTable.get(word)?.flag.options.takes === "many");
}
