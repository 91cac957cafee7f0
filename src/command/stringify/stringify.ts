// `cli.stringify()` turns a parsed result back into argv. For example,
// `{ command: "push", flags: { force: true }, args: { dest: "/srv" } }` becomes
// `["push", "--force", "/srv"]`. It writes each flag, and then parses the argv to check that the
// same result comes back:
//
// 1. `candidates.ts` lists the candidates, which are the ways to write each flag, the usual one
//    first. With the option `uses: true`, a result also records the order of the original command
//    line, and `replay-uses.ts` adds candidates that keep that order.
// 2. `arrange.ts` joins one candidate for each flag with the command names and positional
//    arguments.
// 3. `round-trip.ts` runs the real parser on that argv, so this folder repeats none of its rules.
// 4. If the check fails, `search.ts` tries other candidates for the flags that went wrong.
// 5. `omit-secrets.ts` removes the secret flags that the environment or a config supplies anyway.
//
// Step 4 has to be a search, because flags affect each other. Two examples:
//
// - A flag with an optional value would take a subcommand's name as its value, unless another flag
//   is written between the two.
// - Rules about groups of flags limit which flags may be written. Suppose that a program requires
//   exactly one of `--a` and `--b`, and exactly one of `--b` and `--c`. If all three have their
//   default values, the result does not show which were typed. Writing `--b` is valid, and so is
//   `--a --c`, but `--a --b` is not. With more groups, this is the NP-complete problem "exact
//   cover", so no simple rule can pick the flags.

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
