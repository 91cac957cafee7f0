// `cli.stringify()` turns a parsed result, such as `{ flags: { verbose: 2 } }`, back into argv. A
// flag can often be written in several ways, such as `--verbose=2` or `--verbose --verbose`. Each
// way is called a candidate. Flags affect each other, so not every combination of candidates works.
// This file searches for a combination whose argv parses back to the original result.

import type { Flag } from "../compile/flag";
import { OMIT_FLAG_CANDIDATE, type ArgvCandidate } from "./candidates";
import type { RoundTrip } from "./round-trip";

/**
 * One flag's entry in the list `searchSpace`: the ways to write the flag (its candidates), and the
 * facts that the search uses to choose among them.
 */
export interface FlagAlternatives {
  readonly flag: Flag;
  /**
   * The preferred candidate comes first. Leaving the flag out is always possible, and is not
   * listed.
   */
  readonly candidates: readonly ArgvCandidate[];
  /**
   * The candidates that write only part of a list or record. They exist for a flag with the option
   * `merge`, which appends argv's elements to those from the environment and the config. If the
   * config has `["a"]`, `--tag=b` gives `["a", "b"]`. They are also in `candidates`, and are listed
   * apart so that `omitSecrets` can keep as much of a secret as possible out of argv.
   */
  readonly adding: readonly ArgvCandidate[];
  /**
   * How many candidates, at the start of the list, repeat the flag's occurrences in their original
   * order. A result records that order in a list called `uses`, if its command has `uses: true`.
   */
  readonly replayedCount: number;
  /** Whether the search starts with the first candidate, as opposed to leaving the flag out. */
  readonly startsWritten: boolean;
  /** Whether a rule ties the flag to others: `exclusive`, `atLeastOne`, `together` or `needs`. */
  readonly isGrouped: boolean;
}

/** One argv that was tried, and how it parsed. */
export interface StringifyAttempt extends RoundTrip {
  /** The candidate that was written for each flag, in the same order as `searchSpace`. */
  readonly chosen: readonly ArgvCandidate[];
}

/** For each flag, 0 to leave it out, 1 for its first candidate, 2 for its second, and so on. */
type Selection = readonly number[];

/**
 * The number of combinations grows exponentially with the number of flags, so the search is capped.
 */
const MAX_ATTEMPTS = 1000;

/**
 * Tries combinations of one candidate for each flag, until an attempt has no problems. If every
 * attempt has some, returns the one with the fewest.
 *
 * @param first An attempt that the caller has already made. Its argv is not parsed again.
 * @param tryCandidates Builds the argv for a combination, parses it, and counts the differences
 * from the original result.
 */
export function searchCandidates(
  searchSpace: readonly FlagAlternatives[],
  first: StringifyAttempt,
  tryCandidates: (chosen: readonly ArgvCandidate[]) => StringifyAttempt,
): StringifyAttempt {
  const queue: Selection[] = [searchSpace.map(({ startsWritten }) => (startsWritten ? 1 : 0))];
  const tried = new Set<string>();
  let best: StringifyAttempt | undefined;
  while (tried.size < MAX_ATTEMPTS) {
    const selection = queue.shift();
    if (!selection) break;
    if (tried.has(selection.join())) continue;
    tried.add(selection.join());

    const chosen = selection.map(
      (number, index) => searchSpace[index]?.candidates[number - 1] ?? OMIT_FLAG_CANDIDATE,
    );
    const isFirst = chosen.every((candidate, index) => candidate === first.chosen[index]);
    const attempt = isFirst ? first : tryCandidates(chosen);
    if (attempt.problemCount === 0) return attempt;
    if (!best || attempt.problemCount < best.problemCount) best = attempt;

    const { likeliest, others } = nextSelections(searchSpace, selection, attempt);
    queue.unshift(likeliest);
    if (queue.length < MAX_ATTEMPTS) queue.push(...others);
  }
  return best ?? first;
}

/**
 * Returns the combinations to try after a failed attempt.
 *
 * - In `likeliest`, all the flags that had an error or a wrong value switch to their next
 *   candidates.
 * - In each of the `others`, a single flag that may have caused the failure switches.
 */
function nextSelections(
  searchSpace: readonly FlagAlternatives[],
  selection: Selection,
  { state, mismatchedFlags, positionalsMatch }: RoundTrip,
): { likeliest: Selection; others: Selection[] } {
  // The choices for a flag form a cycle: each candidate in turn, then leaving the flag out.
  const advance = (moved: readonly FlagAlternatives[]): Selection => {
    const movedSet = new Set(moved);
    return searchSpace.map((alternatives, index) => {
      const current = selection[index] ?? 0;
      return movedSet.has(alternatives)
        ? (current + 1) % (alternatives.candidates.length + 1)
        : current;
    });
  };

  const flagsWithErrors = state.errors.kept.flatMap((error) => ("flag" in error ? error.flag : []));
  const wrongFlags = new Set([...mismatchedFlags, ...flagsWithErrors]);
  const wrong = searchSpace.filter(({ flag }) => wrongFlags.has(flag));
  // A flag is "wrong" if it had an error or came back with another value. Its first `replayedCount`
  // candidates keep the order in which the user typed the arguments. `replayable` has the wrong
  // flags whose next candidate is one of those. If there are any, only they switch in `likeliest`,
  // so that the other flags do not lose their order too early.
  const replayable = searchSpace.filter(
    ({ flag, replayedCount }, index) =>
      wrongFlags.has(flag) && (selection[index] ?? 0) < replayedCount,
  );
  // A flag that parsed correctly may still be the cause. A flag in a group such as `exclusive` can
  // cause an error for another flag of the group. If the positional arguments came back wrong, any
  // flag may have taken one of them as its value.
  const suspects = searchSpace.filter(
    ({ flag, isGrouped }) => wrongFlags.has(flag) || isGrouped || !positionalsMatch,
  );
  return {
    likeliest: advance(replayable.length > 0 ? replayable : wrong),
    others: suspects.slice(0, MAX_ATTEMPTS).map((alternatives) => advance([alternatives])),
  };
}
