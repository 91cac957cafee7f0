// `cli.stringify()` turns a result back into argv. It writes each flag directly, and then parses
// the argv to check that the same result comes back:
//
// 1. `candidates.ts` lists the ways to write each flag, the usual one first. For a command with
//    `uses: true`, `replay-uses.ts` adds ways that keep the order of the original command line.
// 2. `arrange.ts` joins one candidate for each flag with the command names and positional arguments.
// 3. `round-trip.ts` runs the real parser on that argv, so this folder repeats none of its rules.
// 4. If the check fails, `search.ts` tries other candidates for the flags that went wrong.
// 5. `omit-secrets.ts` removes the secrets that the environment or a config gives anyway.
//
// Step 4 cannot be replaced by a rule for each flag, because flags affect each other. Suppose that
// `--a`, `--b` and `--c` all have their default values, and the program requires exactly one of
// `--a` and `--b`, and exactly one of `--b` and `--c`. The result does not say which flags were
// typed. Both `--b` and `--a --c` are valid, but `--a --b` is not. With more groups this is the
// exact cover problem. Flags also affect their neighbours: a flag with an optional value would
// take a subcommand's name as its value, unless another flag is written between the two.

import { ownValue } from "../../runtime/elements";
import { stringifyValues } from "../../runtime/stringify";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { formerVariables } from "../compile/names";
import { commandAt } from "../compile/tree";
import type { Sources } from "../options/definition";
import type { ParseResult } from "../resolve/resolve";
import { arrangeArgv } from "./arrange";
import { mergeCandidates, OMITTED, valueCandidates, type Candidate } from "./candidates";
import { omitSecrets } from "./omit-secrets";
import { replayUses } from "./replay-uses";
import { checkRoundTrip, roundTripError } from "./round-trip";
import { searchCandidates, type Attempt } from "./search";
import { equalsPreset } from "./texts";

/**
 * Returns an argv that parses back to `result` when the parser is also given `sources`. Throws an
 * ArgumentError if it finds none.
 */
export function stringifyResult(
  root: CommandNode,
  result: ParseResult,
  sources: Sources | undefined,
): string[] {
  const command = commandAt(root, result.command);
  const { flags, groups } = flagTableOf(command);
  const uses = (command.hasUses && result.uses) || [];
  const replay = replayUses(command, uses, stringifyValues(command.args, result.args));
  const rest = command.rest ? stringifyValues(command.rest, result.rest) : [];
  const positionals = [...replay.interleaved.flatMap(({ args }) => args), ...replay.trailing];
  const target = { command, flags: result.flags, positionals };

  const tryCandidates = (chosen: readonly Candidate[]): Attempt => {
    const fragments = [...replay.interleaved, ...chosen.flat()];
    const argv = arrangeArgv(command, fragments, replay.trailing, rest);
    return { chosen, ...checkRoundTrip(target, argv, sources) };
  };

  const drafts = flags.map((flag) => {
    const value = ownValue(result.flags, flag.key);
    const replayed = replay.candidates.get(flag) ?? [];
    const isGrouped = groups.has(flag.key);
    return {
      flag,
      value,
      isGrouped,
      candidates: [...replayed, ...valueCandidates(command, flag, value)],
      replayedCount: replayed.length,
      startsWritten: command.hasUses ? replayed.length > 0 : needsWriting(flag, value, isGrouped),
    };
  });

  // The first attempt leaves out flags with `merge`, to see what the other sources give them.
  const first = tryCandidates(
    drafts.map(({ flag, candidates: [usual = OMITTED], startsWritten }) =>
      startsWritten && !flag.options.merge ? usual : OMITTED,
    ),
  );
  const searchSpace = drafts.map((draft) => {
    const { flag, value, candidates, startsWritten } = draft;
    const resolved = first.state.values[flag.index];
    const { adding, replacing } = mergeCandidates(command, flag, value, resolved?.value);
    // A default is written after all if the environment or a config has a value for its flag.
    const overridesSource = !command.hasUses && resolved !== undefined && resolved.rank > 0;
    return {
      ...draft,
      adding,
      candidates: [...candidates, ...adding, ...replacing],
      startsWritten: startsWritten || overridesSource,
    };
  });

  const best = searchCandidates(searchSpace, first, tryCandidates);
  if (best.problemCount > 0) throw roundTripError(best, target);
  return [...omitSecrets(searchSpace, best, tryCandidates).state.scan.argv];
}

/**
 * A flag that has its default value is left out, unless it has an environment variable that could
 * replace the default. A flag in a group is left out even then, since writing it could cause a conflict.
 */
function needsWriting(flag: Flag, value: unknown, isGrouped: boolean): boolean {
  const hasVariable = flag.env !== undefined || formerVariables(flag.options).length > 0;
  return !equalsPreset(flag, flag.defaultValue, value) || (hasVariable && !isGrouped);
}
