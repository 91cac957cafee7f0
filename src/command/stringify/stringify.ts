import { ownValue } from "../../runtime/elements";
import { stringifyValues } from "../../runtime/stringify";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import { commandAt } from "../compile/tree";
import type { ParseResult } from "../resolve/resolve";
import { arrange } from "./arrange";
import { attemptOf, refusal, type Attempt } from "./round-trip";
import { recordedIn } from "./replay-uses";
import { search, type Choice } from "./search";
import { isPreset } from "./texts";
import { mergedWays, piecesFor } from "./candidates";

/**
 * The argv that parses back to `line` under `sources`. It knows no rule of groups or sources: it
 * writes what differs from the defaults, and changes that until the reader gives `line` back.
 */
export function stringifyResult(
  root: CommandNode,
  line: ParseResult,
  sources: Sources | undefined,
): string[] {
  const command = commandAt(root, line.command);
  const { flags, groups } = flagTableOf(command);
  const uses = (command.hasUses && line.uses) || [];
  const {
    ways: recordedWays,
    between,
    trailing,
  } = recordedIn(command, uses, stringifyValues(command.args, line.args));
  const rest = command.rest ? stringifyValues(command.rest, line.rest) : [];
  const goal = {
    command,
    flags: line.flags,
    words: [...between.flatMap(({ words }) => words), ...trailing],
  };
  const wanted = (flag: Flag): unknown => ownValue(line.flags, flag.key);

  const all = flags.map((flag) => {
    const recorded = recordedWays.get(flag) ?? [];
    const ways = [...recorded, ...piecesFor(command, flag, wanted(flag)).map((piece) => [piece])];
    return { flag, ways, recorded: recorded.length, isGrouped: groups.has(flag.key) };
  });
  const attempt = (choice: Choice): Attempt => {
    const pieces = choice.flatMap((way, order) => all[order]?.ways[way - 1] ?? []);
    return attemptOf(goal, arrange(command, [...between, ...pieces], trailing, rest), sources);
  };

  // A default is left out, unless a variable could replace it. With `uses`, they say what to write.
  const isDue = ({ flag, recorded, isGrouped }: (typeof all)[number]): boolean =>
    command.hasUses
      ? recorded > 0
      : !isPreset(flag, flag.defaultValue, wanted(flag)) || (flag.env !== undefined && !isGrouped);
  // The first reading shows what the other sources give.
  const first = attempt(all.map((each) => +(isDue(each) && !each.flag.options.merge)));
  const isSupplied = ({ index }: Flag): boolean =>
    !command.hasUses && Boolean(first.state.values[index]?.rank);
  const hasMerge = flags.some(({ options }) => options.merge);
  for (const { flag, ways } of all.filter(({ flag }) => flag.options.merge)) {
    ways.push(...mergedWays(command, flag, wanted(flag), first.state.values[flag.index]?.value));
  }

  const isDone = first.distance === 0 && !hasMerge && !flags.some(isSupplied);
  const best = isDone
    ? first
    : search(
        all,
        all.map((each) => +(isDue(each) || isSupplied(each.flag))),
        attempt,
      );
  if (best.distance > 0) throw refusal(best, goal);
  return [...best.state.scan.argv];
}
