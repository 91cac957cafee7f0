import type { ArgvOccurrence } from "../scan/occurrence";

/**
 * A renamed flag still accepts the old names in its `formerly` option. If argv has both the old and
 * the current name, this function drops the occurrences of the old name. After `--dest` is renamed
 * to `--to`, `--to a --dest b` therefore gives "a". A flag that collects a list or counts keeps all
 * its occurrences, because they do not conflict.
 */
export function withoutSupersededNames(
  occurrences: readonly ArgvOccurrence[],
): readonly ArgvOccurrence[] {
  return occurrences.some(hasFormerName) ? filterOutdated(occurrences) : occurrences;
}

function hasFormerName({ formerName }: ArgvOccurrence): boolean {
  return formerName !== undefined;
}

function filterOutdated(occurrences: readonly ArgvOccurrence[]): ArgvOccurrence[] {
  // `shorthand` is set if the user did not type this flag, but typed another flag that sets it,
  // such as `-q` for `--level=error`. Such an occurrence is never dropped, and never causes a drop.
  const typedWithCurrentName = new Set(
    occurrences.filter((each) => !each.formerName && !each.shorthand).map(({ flag }) => flag.index),
  );
  const isOutdated = ({ flag, formerName, shorthand }: ArgvOccurrence): boolean =>
    formerName !== undefined &&
    !shorthand &&
    flag.shape.effect === "replace" &&
    typedWithCurrentName.has(flag.index);
  return occurrences.filter((occurrence) => !isOutdated(occurrence));
}
