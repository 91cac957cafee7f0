import { safeParseWith } from "../../runtime/compile";
import { stringifyValues } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { selfAndAncestors } from "../compile/tree";
import { valueAlone } from "../resolve/fold";
import type { UsesEntry } from "../resolve/uses";
import { FlagReader, POSITIONAL } from "../scan/flag-reader";
import type { Occurrence } from "../scan/occurrence";
import { isOpen } from "./arrange";
import { isSame } from "./texts";
import { piecesFor, type Piece, type Way } from "./candidates";

/** A result's `uses` as words, in their order. */
export interface Recorded {
  readonly ways: ReadonlyMap<Flag, readonly Way[]>;
  /** The positional words that stand before a flag, and the others. */
  readonly between: readonly Piece[];
  readonly trailing: readonly string[];
}

/** A piece that reads as the uses before some place, and whether it undoes earlier ones. */
interface Match {
  readonly piece: Piece;
  readonly length: number;
  readonly replaces: boolean;
}

const MAX_REPLACEMENTS = 16;

/** It goes backwards, since a use that must stand before a command's name takes all earlier ones along. */
export function recordedIn(
  command: CommandNode,
  uses: readonly UsesEntry[],
  positionals: readonly string[],
): Recorded {
  const { byKey } = flagTableOf(command);
  const found = new Map<Flag, Match[][]>();
  let commands = selfAndAncestors(command);
  for (let order = uses.length - 1; order >= 0; order--) {
    const use = uses[order];
    const flag = byKey.get(use?.flag ?? "");
    if (!use || use.flag === null || !flag) continue;
    const mayTakeWord = ({ piece }: Match): boolean =>
      uses[order + 1]?.flag === null && isOpen(piece);
    const matches = piecesFor(command, flag, use.value)
      .filter((piece) => commands.includes(piece.command))
      .flatMap((piece) => matchOf({ ...piece, order }, uses) ?? [])
      .sort(
        (left, right) =>
          right.length - left.length ||
          +left.replaces - +right.replaces ||
          +mayTakeWord(left) - +mayTakeWord(right),
      );
    const [best] = matches;
    if (!best) continue;
    const alike = matches.filter(
      ({ piece, length }) => piece.command === best.piece.command && length === best.length,
    );
    if (!found.get(flag)?.push(alike)) found.set(flag, [alike]);
    commands = selfAndAncestors(best.piece.command);
    order -= best.length - 1;
  }
  const ways = new Map([...found].map(([flag, all]) => [flag, variantsOf(all)]));

  const words = uses.flatMap((use, order) =>
    use.flag === null ? { command, words: [String(use.word)], order } : [],
  );
  const typed = words.flatMap((piece) => piece.words);
  const bound = safeParseWith(command.args, typed);
  if (!bound.ok || !sameValue(stringifyValues(command.args, bound.value), positionals)) {
    return { ways, between: [], trailing: positionals };
  }
  const lastFlag = uses.findLastIndex(({ flag }) => flag !== null);
  const between = words.filter(({ order }) => order < lastFlag);
  return { ways, between, trailing: typed.slice(between.length) };
}

/** `-v` and `--verbose=1` are the same use alone, so each place is also tried as a replacement. */
function variantsOf(all: readonly Match[][]): Way[] {
  const withReplacing = (place: number): Piece[] =>
    all.flatMap((matches, order) => (order === place ? matches.at(-1) : matches[0])?.piece ?? []);
  const places = all.flatMap((matches, order) =>
    matches[0]?.replaces === matches.at(-1)?.replaces ? [] : order,
  );
  return [-1, ...places.slice(0, MAX_REPLACEMENTS)].map(withReplacing);
}

function matchOf(piece: Piece, uses: readonly UsesEntry[]): Match | undefined {
  const reader = new FlagReader(piece.command, piece.words);
  const last = reader.readFlags(0, undefined);
  const { length } = reader.occurrences;
  const isRecorded = (use: Occurrence, order: number): boolean => {
    const recorded = uses[piece.order - length + 1 + order];
    return recorded?.flag === use.flag.key && isSame(use.flag, valueAlone(use), recorded.value);
  };
  if (last === POSITIONAL || last + 1 < piece.words.length || reader.errors.count > 0)
    return undefined;
  const replaces = reader.occurrences.some(
    ({ flag, form }) => form === "negated" || (flag.shape.effect === "count" && form !== "bare"),
  );
  return length > 0 && reader.occurrences.every(isRecorded)
    ? { piece, length, replaces }
    : undefined;
}
