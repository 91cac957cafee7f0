import { flagTableOf } from "../compile/flag-table";
import { valueAlone, type ParseState } from "./fold";
import { withoutOutdated } from "./former-names";

/** One entry of a result's `uses`: a flag with the value of that occurrence, or a positional argument. */
export type UsesEntry =
  | { readonly flag: string; readonly value: unknown }
  | { readonly flag: null; readonly word: unknown };

/** Builds `uses` for a command with `uses: true`: its flags and positional arguments in argv's order. */
export function usesInOrder({ scan, env }: ParseState): UsesEntry[] {
  const { byKey } = flagTableOf(scan.command);
  // Built-in flags and overridden flags of parents are not in the result, so they are left out.
  const flags = withoutOutdated(scan.occurrences)
    .filter(({ flag }) => byKey.get(flag.key)?.index === flag.index)
    .map((occurrence) => ({
      index: occurrence.index,
      entry: { flag: occurrence.flag.key, value: valueAlone(occurrence, env) },
    }));
  const positionals = scan.positionals.map((word, position) => ({
    index: scan.positionalIndexes[position] ?? 0,
    entry: { flag: null, word },
  }));
  return [...flags, ...positionals]
    .sort((left, right) => left.index - right.index)
    .map(({ entry }) => entry);
}
