import type { ArgvOccurrence } from "../scan/occurrence";

/**
 * Leaves out each occurrence under an old name (see the option `formerly`) if argv also has that
 * flag under its current name. A flag that collects or counts keeps both, since they do not conflict.
 */
export function withoutOutdated(occurrences: readonly ArgvOccurrence[]): readonly ArgvOccurrence[] {
  return occurrences.some(hasFormerName) ? filterOutdated(occurrences) : occurrences;
}

function hasFormerName({ formerName }: ArgvOccurrence): boolean {
  return formerName !== undefined;
}

function filterOutdated(occurrences: readonly ArgvOccurrence[]): ArgvOccurrence[] {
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
