import { buildTrie, namesWithinEdits, type NameTrie } from "../../text/name-trie";
import { normalizeName, nearest } from "../../text/nearest";
import { visibleNames, type NameTable } from "../compile/name-table";

/** Shorter names resemble too many other texts to have near misses. */
const MIN_LETTERS = 3;

/** A command line can hold thousands of values that start with a dash, so each trie is built once. */
const tries = new WeakMap<NameTable, NameTrie>();

/**
 * Returns the declared flag name that `name` is almost certainly a typo of, such as `--dry-run` for
 * `--dryrun`. A near miss is refused as the value of another flag, so this test is stricter than
 * `suggestFlag`, which only adds a hint to an error.
 */
export function nearMiss(nameTable: NameTable, name: string): string | undefined {
  const typed = normalizeName(name);
  if (typed.length < MIN_LETTERS) return undefined;
  const trie = tries.get(nameTable) ?? buildTrie(visibleNames(nameTable), normalizeName);
  tries.set(nameTable, trie);
  for (let edits = 0; edits <= allowedEdits(name); edits++) {
    for (const declared of namesWithinEdits(trie, typed, edits)) {
      if (normalizeName(declared).length >= MIN_LETTERS) return declared;
    }
  }
  return undefined;
}

/** How many letters of a near miss may be wrong. Dashes, underscores and case never count. */
function allowedEdits(name: string): number {
  if (!name.startsWith("--")) return 0;
  return normalizeName(name).length < 8 ? 1 : 2;
}

/**
 * Returns the flag name to suggest for an unknown one: `--port` for `--prot`. A single letter only
 * matches a short flag with that letter in either case: `-p` for `-P`.
 */
export function suggestFlag(nameTable: NameTable, unknownName: string): string | undefined {
  const typed = withoutDashes(unknownName);
  const names = visibleNames(nameTable);
  if (typed.length === 1) {
    return names.find((name) => name.toLowerCase() === `-${typed.toLowerCase()}`);
  }
  const longNames = names.filter((name) => name.length > 2);
  const closest = nearest(typed, longNames.map(withoutDashes));
  return longNames.find((name) => withoutDashes(name) === closest);
}

function withoutDashes(name: string): string {
  return name.replace(/^-+/, "");
}
