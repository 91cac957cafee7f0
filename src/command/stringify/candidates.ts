import { ownValue } from "../../runtime/elements";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { flagsAt } from "../compile/scope";
import { selfAndAncestors } from "../compile/tree";
import { formsOf, spellingOf } from "./flag-arguments";
import { isPreset } from "./texts";

/** Some words, and the command after whose name they stand. */
export interface Piece {
  readonly command: CommandNode;
  readonly words: readonly string[];
  /** Pieces of one command are written in this order. */
  readonly order: number;
}

/** What may give one flag its value. */
export type Way = readonly Piece[];

/** After every recorded use come shorthands, and then the flags, which may undo a part of them. */
const [SHORTHAND, OWN] = [2 ** 52, 2 ** 53];

/** The likeliest first. Only the reader can say which of them works. */
export function piecesFor(command: CommandNode, { key, index }: Flag, value: unknown): Piece[] {
  return selfAndAncestors(command).flatMap((each) => {
    const { byKey, nameTable } = flagTableOf(each);
    const flag = byKey.get(key);
    if (flag?.index !== index || value === undefined || each.options.verbatim) return [];
    const shorthands = shorthandsAt(each).filter(({ sets }) =>
      sets?.some(
        (use) =>
          use.flag.index === index &&
          isPreset(flag, use.form === "negated" ? use.flag.negated : use.form, value),
      ),
    );
    return [
      ...formsOf(flag, each, value).map((words) => ({ command: each, words, order: OWN })),
      ...shorthands.flatMap((shorthand) => {
        const name = spellingOf(shorthand, nameTable, false);
        return name === undefined ? [] : { command: each, words: [name], order: SHORTHAND };
      }),
    ];
  });
}

const shorthands = new WeakMap<CommandNode, Flag[]>();

function shorthandsAt(command: CommandNode): Flag[] {
  const found = shorthands.get(command) ?? flagsAt(command).filter(({ sets }) => sets);
  shorthands.set(command, found);
  return found;
}

/** With `merge`, the other sources give `supplied`. The words add the rest, or start again. */
export function mergedWays(
  command: CommandNode,
  flag: Flag,
  value: unknown,
  supplied: unknown,
): Way[] {
  if (
    typeof value !== "object" ||
    value === null ||
    typeof supplied !== "object" ||
    supplied === null
  )
    return [];
  const added = Array.isArray(value)
    ? value.slice(Object.keys(supplied).length)
    : Object.fromEntries(
        Object.entries(value).filter(
          ([key, member]) => !sameValue(member, ownValue(supplied, key)),
        ),
      );
  const tails = piecesFor(command, flag, added);
  const wholes = piecesFor(command, flag, value).flatMap((piece) => {
    const { byKey, nameTable } = flagTableOf(piece.command);
    const negation = spellingOf(byKey.get(flag.key) ?? flag, nameTable, true);
    return negation === undefined ? [] : { ...piece, words: [negation, ...piece.words] };
  });
  return [...tails, ...wholes].map((piece) => [piece]);
}
