// With the option `uses: true`, a parsed result has a list called `uses`. It records each
// occurrence of a flag and each positional argument, in the order of the command line. `-v a.txt`
// gives `[{ flag: "verbose", value: true }, { flag: null, word: "a.txt" }]`.
//
// This file turns that list back into arguments, so that `cli.stringify()` keeps the order.
//
// - A fragment is the arguments for one occurrence, such as `["--at", "1", "2"]`.
// - A candidate is one way to write all the occurrences of a flag. For example, `-v -v` and
//   `--verbose=1 -v` are two candidates for a counter that is 2.

import { safeParseWithPlan } from "../../runtime/compile";
import { stringifyValues } from "../../runtime/stringify";
import { sameValue } from "../../types/same-value";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { flagTableOf } from "../compile/flag-table";
import { selfAndAncestors } from "../compile/tree";
import { valueOfLoneOccurrence } from "../resolve/fold";
import type { UsesEntry } from "../resolve/uses";
import { FlagReader, POSITIONAL } from "../scan/flag-reader";
import { mayTakeNextArgument, type ArgvFragment } from "./arrange";
import { valueFragments, type ArgvCandidate } from "./candidates";
import { isSameFlagValue } from "./texts";

/**
 * A result's `uses`, as arguments. Each `ArgvFragment` here has its index in `uses` as its
 * `sortKey`, by which the fragments are later put in order.
 */
export interface ReplayedUses {
  /** For each flag in `uses`, the candidates that write all of its occurrences. */
  readonly candidates: ReadonlyMap<Flag, readonly ArgvCandidate[]>;
  /** The positional arguments that come before the last flag, one in each fragment. */
  readonly interleaved: readonly ArgvFragment[];
  /** The positional arguments that come after all flags. */
  readonly trailing: readonly string[];
}

/** A fragment that has been checked: parsing it gives one or more consecutive entries of `uses`. */
interface Match {
  readonly fragment: ArgvFragment;
  /**
   * How many entries of `uses` the fragment reproduces. That is usually one. A flag with the option
   * `sets` gives values to other flags, and is recorded as one entry for each of those flags.
   */
  readonly entryCount: number;
  /** Whether the fragment discards the flag's earlier value, as `--no-tag` and `--verbose=1` do. */
  readonly resets: boolean;
}

/** Limits how many extra candidates `resetVariants` makes for one flag. */
const MAX_RESET_VARIANTS = 16;

/**
 * Turns `uses` into arguments. `positionals` is the result's `args`, written as text.
 *
 * A result holds its positional arguments twice, in `args` and in `uses`, and the caller may have
 * edited one of them. If the two disagree, `args` wins, and `positionals` is written after all
 * flags.
 */
export function replayUses(
  command: CommandNode,
  uses: readonly UsesEntry[],
  positionals: readonly string[],
): ReplayedUses {
  const candidates = new Map<Flag, ArgvCandidate[]>();
  for (const [flag, occurrences] of matchOccurrences(command, uses)) {
    candidates.set(flag, resetVariants(occurrences));
  }

  const fragments = uses.flatMap((entry, index) =>
    entry.flag === null ? { command, args: [String(entry.word)], sortKey: index } : [],
  );
  const recorded = fragments.flatMap(({ args }) => args);
  const parsed = safeParseWithPlan(command.args, recorded);
  if (!parsed.ok || !sameValue(stringifyValues(command.args, parsed.value), positionals)) {
    return { candidates, interleaved: [], trailing: positionals };
  }
  const lastFlagIndex = uses.findLastIndex(({ flag }) => flag !== null);
  const interleaved = fragments.filter(({ sortKey }) => sortKey < lastFlagIndex);
  return { candidates, interleaved, trailing: recorded.slice(interleaved.length) };
}

/**
 * Finds the ways to write each entry of `uses` as arguments. In the returned map, each flag has one
 * inner list for each of its occurrences, from the last occurrence to the first. An inner list
 * holds the ways to write that occurrence, best first. An entry that cannot be written is skipped.
 */
function matchOccurrences(command: CommandNode, uses: readonly UsesEntry[]): Map<Flag, Match[][]> {
  const { byKey } = flagTableOf(command);
  const byFlag = new Map<Flag, Match[][]>();
  // In `ship -v push`, the fragment `-v` belongs to `ship`, because it comes before `push`. Some
  // occurrences must belong to a parent, for example because `push` has a different `-v`. To keep
  // the order, no earlier occurrence may then belong to `push`. So the loop runs backwards, and
  // `allowedCommands` shrinks to the command of the last chosen fragment and its ancestors.
  let allowedCommands = selfAndAncestors(command);
  for (let index = uses.length - 1; index >= 0; index--) {
    const entry = uses[index];
    const flag = byKey.get(entry?.flag ?? "");
    if (!entry || entry.flag === null || !flag) continue;
    const maySwallowPositional = ({ fragment }: Match): boolean =>
      uses[index + 1]?.flag === null && mayTakeNextArgument(fragment);
    const matches = valueFragments(command, flag, entry.value)
      .filter((fragment) => allowedCommands.includes(fragment.command))
      .flatMap((fragment) => matchEntries({ ...fragment, sortKey: index }, uses, index) ?? [])
      .sort(
        (left, right) =>
          right.entryCount - left.entryCount ||
          Number(left.resets) - Number(right.resets) ||
          Number(maySwallowPositional(left)) - Number(maySwallowPositional(right)),
      );
    const [best] = matches;
    if (!best) continue;
    const interchangeable = matches.filter(
      ({ fragment, entryCount }) =>
        fragment.command === best.fragment.command && entryCount === best.entryCount,
    );
    const occurrences = byFlag.get(flag) ?? [];
    occurrences.push(interchangeable);
    byFlag.set(flag, occurrences);
    allowedCommands = selfAndAncestors(best.fragment.command);
    index -= best.entryCount - 1;
  }
  return byFlag;
}

/**
 * Parses a fragment on its own, and compares the flags and values that it gives with `uses`.
 * Returns a match if they equal a run of entries whose last one is at `lastIndex`.
 */
function matchEntries(
  fragment: ArgvFragment,
  uses: readonly UsesEntry[],
  lastIndex: number,
): Match | undefined {
  const reader = new FlagReader(fragment.command, fragment.args);
  const lastRead = reader.readFlags(0, undefined);
  const { occurrences, errors } = reader;
  const isFullyRead = lastRead !== POSITIONAL && lastRead >= fragment.args.length - 1;
  if (!isFullyRead || errors.count > 0 || occurrences.length === 0) return undefined;

  const firstIndex = lastIndex - occurrences.length + 1;
  const matchesUses = occurrences.every((occurrence, offset) => {
    const { flag } = occurrence;
    const entry = uses[firstIndex + offset];
    return (
      entry?.flag === flag.key &&
      isSameFlagValue(flag, valueOfLoneOccurrence(occurrence), entry.value)
    );
  });
  const resets = occurrences.some(
    ({ flag, form }) => form === "negated" || (flag.shape.effect === "count" && form !== "bare"),
  );
  return matchesUses ? { fragment, entryCount: occurrences.length, resets } : undefined;
}

/**
 * Lists the candidates for all the occurrences of one flag. An entry of `uses` can be ambiguous:
 * `-v` adds one to a counter and `--verbose=1` resets the counter to one, but both are recorded as
 * the value 1. The first candidate avoids a reset wherever it can. Each further candidate resets
 * the value at one of the ambiguous occurrences.
 */
function resetVariants(occurrences: readonly Match[][]): ArgvCandidate[] {
  const resettingAt = (resetting: readonly Match[] | undefined): ArgvCandidate =>
    occurrences.flatMap((matches) => matches.at(matches === resetting ? -1 : 0)?.fragment ?? []);
  const ambiguous = occurrences.filter((matches) => matches[0]?.resets !== matches.at(-1)?.resets);
  return [undefined, ...ambiguous.slice(0, MAX_RESET_VARIANTS)].map(resettingAt);
}
