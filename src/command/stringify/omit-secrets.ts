// Other users of a machine can read a process's argv. So `cli.stringify()` leaves a flag marked
// `secret` out of the argv that it writes whenever it can, such as when the environment that the
// caller passed already has the same token.

import { OMIT_FLAG_CANDIDATE, type ArgvCandidate } from "./candidates";
import { searchCandidates, type StringifyAttempt, type FlagAlternatives } from "./search";

/**
 * Takes each secret flag out of argv, provided that argv still parses to the same values without
 * it.
 *
 * A secret list may be taken out in part. A flag with the option `merge` joins the lists from the
 * config, the environment and argv. If the config has `["a"]` and the result has `["a", "b"]`, argv
 * keeps only "b".
 *
 * @param searchSpace For each flag, its candidates. A candidate is one way to write a flag.
 * @param correct The attempt to start from, whose argv is known to give the right values.
 * @param tryCandidates Builds an argv from one candidate for each flag, and parses it.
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
    // If the secret is the only flag that came back with a wrong value, the environment and the
    // config do not supply that value. Writing the other flags differently cannot fix that.
    const { mismatchedFlags, problemCount } = attempt;
    const onlySecretIsWrong = mismatchedFlags.length === 1 && mismatchedFlags[0] === flag;
    if (problemCount > 0 && (adding.length > 0 || !onlySecretIsWrong)) {
      // Leaving the secret out failed. A new search may still succeed in one of two ways:
      //
      // - It writes only the elements that a `merge` secret lacks. `adding` has those candidates.
      // - It writes some other flag differently, so that the secret is no longer needed.
      const restricted = searchSpace.map((alternatives, flagIndex) => {
        if (!alternatives.flag.options.secret) return alternatives;
        // Limit the candidates of the secrets. The secret at `index` may be left out or written in
        // part, but not written in full. Each other secret keeps only the candidate that it has in
        // `best`, so that the search cannot put back a secret that was already removed.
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
