// Matches an argument to flags for a program with `syntax: "getopt"`, which imitates GNU
// `getopt_long`. The main difference from the default syntax is that a long name may be
// abbreviated, as in `--verb` for `--verbose`. A `NameTable` maps each declared name to its flag.

import { NUMERIC_NAME } from "../options/name-syntax";
import type { NameTable } from "../compile/name-table";
import { matchCluster, nameBeforeEquals, type FlagMatch } from "./classify-argument";

/**
 * Returns the flags in an argument, or undefined unless the whole argument is valid. A long name
 * may be abbreviated to any prefix that only one flag has.
 */
export function matchGetoptFlags(nameTable: NameTable, arg: string): FlagMatch[] | undefined {
  if (arg === "--" || arg.startsWith(NUMERIC_NAME)) return undefined;
  const name = nameBeforeEquals(arg);
  // getopt would read `-name` as the short flags `-n -a -m -e`. If the author declared a flag with
  // the name `-name`, it is read as that one flag.
  const isDeclaredLongName = name.length > 2 && nameTable.has(name);
  if (/^-[^-]/.test(arg) && !isDeclaredLongName) return matchCluster(nameTable, arg, true);

  const [fullName = "", ...others] = nameTable.has(name) ? [name] : expandPrefix(nameTable, name);
  const flagName = nameTable.get(fullName);
  if (!flagName || others.length > 0) return undefined;
  return [{ flagName, attached: name === arg ? undefined : arg.slice(name.length + 1) }];
}

/**
 * Returns the long names that start with `prefix`. Aliases count once, so `--col` is not ambiguous
 * when `--color` and `--colour` are the same flag.
 */
export function expandPrefix(nameTable: NameTable, prefix: string): string[] {
  if (!prefix.startsWith("--")) return [];
  const nameByMeaning = new Map<string, string>();
  for (const [name, { flag, negated }] of nameTable) {
    const meaning = `${flag.index} ${negated}`;
    if (name.startsWith(prefix) && !nameByMeaning.has(meaning)) nameByMeaning.set(meaning, name);
  }
  return [...nameByMeaning.values()];
}
