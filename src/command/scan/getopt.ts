import { NUMERIC_NAME } from "../compile/names";
import type { NameTable } from "../compile/name-table";
import { clusterIn, nameIn, type FlagMatch } from "./classify-argument";

/** The flags that GNU `getopt_long` finds in a word that is no whole spelling. */
export function getoptFlagsIn(nameTable: NameTable, word: string): FlagMatch[] | undefined {
  if (word === "--" || word.startsWith(NUMERIC_NAME)) return undefined;
  const name = nameIn(word);
  // A name such as `-name` or `+x` is none of getopt's, but its author has asked for it.
  const isLetters = /^-[^-]/.test(word) && !(name.length > 2 && nameTable.has(name));
  if (isLetters) return clusterIn(nameTable, word, true);
  const [whole, rival] = nameTable.has(name) ? [name] : completionsOf(nameTable, name);
  const flagName = rival === undefined && nameTable.get(whole ?? "");
  return flagName
    ? [{ flagName, attached: name === word ? undefined : word.slice(name.length + 1) }]
    : undefined;
}

/** The long names that start with `prefix`, one for each meaning. */
export function completionsOf(nameTable: NameTable, prefix: string): string[] {
  const meanings = new Map<string, string>();
  for (const [name, { flag, negated }] of prefix.startsWith("--") ? nameTable : []) {
    const meaning = `${flag.index} ${negated}`;
    if (name.startsWith(prefix) && !meanings.has(meaning)) meanings.set(meaning, name);
  }
  return [...meanings.values()];
}
