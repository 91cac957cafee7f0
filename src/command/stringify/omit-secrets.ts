import { OMITTED, type Candidate } from "./candidates";
import { searchCandidates, type Attempt, type FlagAlternatives } from "./search";

/**
 * Takes each secret flag out of a correct argv if the result still parses back without it, as it
 * does when the environment gives the same value. A secret with `merge` keeps only the elements
 * that the other sources lack. The reason is that other users of a machine can read a process's argv.
 */
export function omitSecrets(
  searchSpace: readonly FlagAlternatives[],
  correct: Attempt,
  tryCandidates: (chosen: readonly Candidate[]) => Attempt,
): Attempt {
  let best = correct;
  for (const [index, { flag, adding }] of searchSpace.entries()) {
    if (!flag.options.secret || best.chosen[index] === OMITTED) continue;
    let attempt = tryCandidates(best.chosen.with(index, OMITTED));
    // If nothing changed but the secret's own value, the sources lack it, and a search is futile.
    const { mismatchedFlags, problemCount } = attempt;
    const isLacking = mismatchedFlags.length === 1 && mismatchedFlags[0] === flag;
    if (problemCount > 0 && (adding.length > 0 || !isLacking)) {
      // Either part of the secret is missing, or another flag has to be written differently now.
      const restricted = searchSpace.map((alternatives, flagIndex) => {
        if (!alternatives.flag.options.secret) return alternatives;
        // Every other secret stays as it is, so that none comes back into argv.
        const current = best.chosen[flagIndex] ?? OMITTED;
        const candidates = flagIndex === index ? adding : [current];
        return { ...alternatives, candidates, replayedCount: 0, startsWritten: true };
      });
      attempt = searchCandidates(restricted, attempt, tryCandidates);
    }
    if (attempt.problemCount === 0) best = attempt;
  }
  return best;
}
