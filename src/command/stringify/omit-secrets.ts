// Other users of a machine can read a process's argv. So `cli.stringify()` leaves a flag marked
// `secret` out of the argv that it writes whenever it can, such as when the environment that the
// caller passed already has the same token.

import { OMIT_FLAG_CANDIDATE, type ArgvCandidate } from "./candidates";
import { searchCandidates, type StringifyAttempt, type FlagAlternatives } from "./search";

/**
 * Takes each secret flag out of argv, provided that argv still parses to the same values without
 * it. `correct` is the attempt to start from, whose argv is known to give the right values.
 *
 * A flag with the option `merge` joins the lists from the config, the environment and argv. For
 * such a secret, argv keeps only the elements that the config and the environment lack.
 *
 * A candidate is one way to write a flag. `searchSpace` lists the candidates of each flag, and
 * `tryCandidates` builds and parses an argv from one candidate for each flag.
 */
export function omitSecrets(
  searchSpace: readonly FlagAlternatives[],
  correct: StringifyAttempt,
  tryCandidates: (chosen: readonly ArgvCandidate[]) => StringifyAttempt,
): StringifyAttempt {
  let best = correct;
  for (const [index, { flag, adding }] of searchSpace.entries()) {
    if (!flag.options.secret || best.chosen[index] === OMIT_FLAG_CANDIDATE) continue;
    let attempt = tryCandidates(best.chosen.with(index, OMIT_FLAG_CANDIDATE));
    // `isLacking` means that the secret is the only flag that parsed back to a wrong value. Neither
    // the environment nor a config has its value then, and writing the other flags differently
    // cannot fix that.
    const { mismatchedFlags, problemCount } = attempt;
    const isLacking = mismatchedFlags.length === 1 && mismatchedFlags[0] === flag;
    if (problemCount > 0 && (adding.length > 0 || !isLacking)) {
      // Leaving the secret out failed, but a new search may still succeed in one of two ways. It
      // may write only the missing elements of a `merge` secret, as the candidates in `adding` do.
      // Or it may write some other flag differently, so that the secret is no longer needed.
      const restricted = searchSpace.map((alternatives, flagIndex) => {
        if (!alternatives.flag.options.secret) return alternatives;
        // The secret being removed may use only its `adding` candidates. Every other secret gets
        // just its current candidate, so that one that was already removed cannot return.
        const current = best.chosen[flagIndex] ?? OMIT_FLAG_CANDIDATE;
        const candidates = flagIndex === index ? adding : [current];
        return { ...alternatives, candidates, replayedCount: 0, startsWritten: true };
      });
      attempt = searchCandidates(restricted, attempt, tryCandidates);
    }
    if (attempt.problemCount === 0) best = attempt;
  }
  return best;
}
