import { NUMBER } from "../compile/names";
import type { Spellings } from "../compile/name-table";
import { clusterIn, nameIn, type Mention } from "./classify-argument";

/** The flags that GNU `getopt_long` finds in a word that is no whole spelling. */
export function getoptFlagsIn(spellings: Spellings, word: string): Mention[] | undefined {
  if (word === "--" || word.startsWith(NUMBER)) return undefined;
  const name = nameIn(word);
  // A name such as `-name` or `+x` is none of getopt's, but its author has asked for it.
  const isLetters = /^-[^-]/.test(word) && !(name.length > 2 && spellings.has(name));
  if (isLetters) return clusterIn(spellings, word, true);
  const [whole, rival] = spellings.has(name) ? [name] : completionsOf(spellings, name);
  const spelling = rival === undefined && spellings.get(whole ?? "");
  return spelling
    ? [{ spelling, attached: name === word ? undefined : word.slice(name.length + 1) }]
    : undefined;
}

/** The long names that start with `prefix`, one for each meaning. */
export function completionsOf(spellings: Spellings, prefix: string): string[] {
  const meanings = new Map<string, string>();
  for (const [name, { flag, negated }] of prefix.startsWith("--") ? spellings : []) {
    const meaning = `${flag.index} ${negated}`;
    if (name.startsWith(prefix) && !meanings.has(meaning)) meanings.set(meaning, name);
  }
  return [...meanings.values()];
}
