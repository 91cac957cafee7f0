// With the option `uses: true`, a parse result also lists the flags and positional arguments in the
// order in which they were typed. For example, `--tag a src` gives
// `[{ flag: "tag", value: "a" }, { flag: null, word: "src" }]` if `tag` is a string flag.

import { flagTableOf } from "../compile/flag-table";
import { valueOfLoneOccurrence, type ParseState } from "./fold";
import { withoutSupersededNames } from "./former-names";

/** One entry of `uses`: a flag with its value, or a positional argument, whose text is `word`. */
export type UsesEntry =
  | { readonly flag: string; readonly value: unknown }
  | { readonly flag: null; readonly word: unknown };

/** Builds the result's `uses` list. */
export function buildUsesProperty({ scan, env }: ParseState): UsesEntry[] {
  const { byKey } = flagTableOf(scan.command);
  // List only flags that are in the result's `flags`. This leaves out built-in flags such as
  // `--help`, and a parent's flag that the command has redeclared with another type.
  const flags = withoutSupersededNames(scan.occurrences)
    .filter(({ flag }) => byKey.get(flag.key)?.index === flag.index)
    .map((occurrence) => ({
      index: occurrence.index,
      entry: { flag: occurrence.flag.key, value: valueOfLoneOccurrence(occurrence, env) },
    }));
  const positionals = scan.positionals.map((word, position) => ({
    index: scan.positionalIndexes[position] ?? 0,
    entry: { flag: null, word },
  }));
  return [...flags, ...positionals]
    .sort((left, right) => left.index - right.index)
    .map(({ entry }) => entry);
}
