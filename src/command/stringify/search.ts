import type { Flag } from "../compile/flag";
import { OMITTED, type Candidate } from "./candidates";
import type { RoundTrip } from "./round-trip";

/** The ways to write one flag, and what the search needs to know to choose among them. */
export interface FlagAlternatives {
  readonly flag: Flag;
  /** The preferred candidate comes first. Leaving the flag out is always possible, and is not listed. */
  readonly candidates: readonly Candidate[];
  /** For a flag with `merge`, those of the candidates that write only what the other sources lack. */
  readonly adding: readonly Candidate[];
  /** How many candidates, at the start of the list, replay the result's `uses`. */
  readonly replayedCount: number;
  /** Whether the search starts with the first candidate, as opposed to leaving the flag out. */
  readonly startsWritten: boolean;
  /** Whether the flag is in a group such as `exclusive`, or is on either side of a `needs`. */
  readonly isGrouped: boolean;
}

/** One argv that was tried, and how it parsed. */
export interface Attempt extends RoundTrip {
  /** The candidate that was written for each flag, in the order of the command's flag table. */
  readonly chosen: readonly Candidate[];
}

/** For each flag, 0 to leave it out, 1 for its first candidate, 2 for its second, and so on. */
type Selection = readonly number[];

/** The number of combinations grows exponentially with the number of flags, so the search is capped. */
const MAX_ATTEMPTS = 1000;

/**
 * Tries combinations of candidates until one parses back to the result. If none does, returns the
 * attempt with the fewest problems. `first` is an attempt that the caller has already made, which
 * saves parsing the same argv again.
 */
export function searchCandidates(
  searchSpace: readonly FlagAlternatives[],
  first: Attempt,
  tryCandidates: (chosen: readonly Candidate[]) => Attempt,
): Attempt {
  const queue: Selection[] = [searchSpace.map(({ startsWritten }) => (startsWritten ? 1 : 0))];
  const tried = new Set<string>();
  let best: Attempt | undefined;
  while (tried.size < MAX_ATTEMPTS) {
    const selection = queue.shift();
    if (!selection) break;
    if (tried.has(selection.join())) continue;
    tried.add(selection.join());

    const chosen = selection.map(
      (number, index) => searchSpace[index]?.candidates[number - 1] ?? OMITTED,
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
 * Returns what to try after a failed attempt. The likeliest repair moves all the flags that went
 * wrong to their next candidates at once. Each of the other repairs moves a single flag that may
 * have caused the failure.
 */
function nextSelections(
  searchSpace: readonly FlagAlternatives[],
  selection: Selection,
  { state, mismatchedFlags, positionalsMatch }: RoundTrip,
): { likeliest: Selection; others: Selection[] } {
  // After its last candidate, a flag is left out, and after that it starts again.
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
  // Other ways to replay `uses` are tried before anything that would change the result's `uses`.
  const replayable = searchSpace.filter(
    ({ flag, replayedCount }, index) =>
      wrongFlags.has(flag) && (selection[index] ?? 0) < replayedCount,
  );
  // A flag in a group can cause another flag's error, and any flag can swallow a positional argument.
  const suspects = searchSpace.filter(
    ({ flag, isGrouped }) => wrongFlags.has(flag) || isGrouped || !positionalsMatch,
  );
  return {
    likeliest: advance(replayable.length > 0 ? replayable : wrong),
    others: suspects.slice(0, MAX_ATTEMPTS).map((alternatives) => advance([alternatives])),
  };
}
