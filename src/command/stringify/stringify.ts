// `cli.stringify()` turns a parsed result back into argv. For example,
// `{ command: "push", flags: { force: true }, args: { dest: "/srv" } }` becomes
// `["push", "--force", "/srv"]`.
//
// The method is to write a likely argv, parse it, and try another if the result is not the same:
//
// 1. `candidates.ts` lists the ways to write each flag, such as `--verbose=2` and `-v -v`. Each way
//    is called a candidate, and the usual one comes first.
// 2. `replay-uses.ts` adds candidates that keep the flags in the order in which they were typed. A
//    result records that order only if its command has the option `uses: true`.
// 3. `arrange.ts` builds an argv from the command names, the positional arguments and one candidate
//    for each flag.
// 4. `round-trip.ts` checks that argv with the real parser. This folder therefore needs no copy of
//    the parser's rules.
// 5. If the check fails, `search.ts` goes back to step 3 with other candidates.
// 6. `omit-secrets.ts` removes the secret flags that the environment or a config supplies anyway.
//
// The candidates cannot be chosen for one flag at a time, because flags affect each other:
//
// - In `--color push`, a flag whose value is optional would take the subcommand's name as its
//   value. Writing another flag between the two prevents that.
// - Rules about groups limit which flags may be written together. Suppose that a program requires
//   exactly one of `--a` and `--b`, and exactly one of `--b` and `--c`. If all three have their
//   default values, the result does not show which were typed. `--b` alone is valid, and so is
//   `--a --c`, but `--a --b` is not. With more groups, choosing the flags is the NP-complete
//   problem "exact cover", so it takes a search.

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
import {
  candidatesForMergedFlag,
  OMIT_FLAG_CANDIDATE,
  valueCandidates,
  type ArgvCandidate,
} from "./candidates";
import { omitSecrets } from "./omit-secrets";
import { replayUses } from "./replay-uses";
import { checkRoundTrip, buildRoundTripError } from "./round-trip";
import { searchCandidates, type StringifyAttempt } from "./search";
import { equalsPreset } from "./texts";

/**
 * Returns an argv that parses back to `result` when the parser is also given the environment and
 * config in `sources`. Throws an ArgumentError if it finds none.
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

  const tryCandidates = (chosen: readonly ArgvCandidate[]): StringifyAttempt => {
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

  // A flag with the option `merge` appends the elements in argv to those from the environment and
  // the config. If the config has `["a"]` and the result has `["a", "b"]`, argv needs only "b". The
  // first attempt leaves such flags out, to learn which elements those sources supply.
  const first = tryCandidates(
    drafts.map(({ flag, candidates: [usual = OMIT_FLAG_CANDIDATE], startsWritten }) =>
      startsWritten && !flag.options.merge ? usual : OMIT_FLAG_CANDIDATE,
    ),
  );
  const searchSpace = drafts.map((draft) => {
    const { flag, value, candidates, startsWritten } = draft;
    const resolved = first.state.values[flag.index];
    const { adding, replacing } = candidatesForMergedFlag(command, flag, value, resolved?.value);
    // A flag that has its default value is normally left out. It has to be written if the
    // environment or a config would otherwise give it a value. `rank` tells where the value in the
    // first attempt came from: 0 is argv, and a higher number is the environment or a config.
    const overridesSource = !command.hasUses && resolved !== undefined && resolved.rank > 0;
    return {
      ...draft,
      adding,
      candidates: [...candidates, ...adding, ...replacing],
      startsWritten: startsWritten || overridesSource,
    };
  });

  const best = searchCandidates(searchSpace, first, tryCandidates);
  if (best.problemCount > 0) throw buildRoundTripError(best, target);
  return [...omitSecrets(searchSpace, best, tryCandidates).state.scan.argv];
}

/**
 * Whether the first argv to try should include the flag.
 *
 * - A value other than the default is always written.
 * - The default is written if the flag reads an environment variable, which could replace it.
 * - But the default is not written for a flag in a group such as `exclusive`, since that could
 *   conflict with another flag of the group.
 */
function needsWriting(flag: Flag, value: unknown, isGrouped: boolean): boolean {
  const hasVariable = flag.env !== undefined || formerVariables(flag.options).length > 0;
  return !equalsPreset(flag, flag.defaultValue, value) || (hasVariable && !isGrouped);
}
