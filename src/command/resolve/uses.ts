import { flagTableOf } from "../compile/flag-table";
import type { Scan } from "../scan/scan";
import { valueAlone } from "./fold";

export type UsesEntry =
  | { readonly flag: string; readonly value: unknown }
  | { readonly flag: null; readonly word: unknown };

/** The result's flags and positional words, in the order of argv. */
export function usesInOrder({
  command,
  occurrences,
  positionals,
  positionalIndexes,
}: Scan): UsesEntry[] {
  const { byKey } = flagTableOf(command);
  const placed = [
    ...occurrences
      .filter(({ flag }) => byKey.get(flag.key)?.index === flag.index)
      .map((use) => ({ at: use.index, use: { flag: use.flag.key, value: valueAlone(use) } })),
    ...positionals.map((word, order) => ({
      at: positionalIndexes[order] ?? 0,
      use: { flag: null, word },
    })),
  ];
  return placed.sort((left, right) => left.at - right.at).map(({ use }) => use);
}
