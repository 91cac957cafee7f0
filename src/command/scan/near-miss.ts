// Finds the flag that a user meant by a mistyped name. `suggestFlag` finds the name for a "did you
// mean" hint. `findMistypedFlag` catches a typo in the position of a value: `--out --dryrun` should
// be an error, and should not write to a file called "--dryrun".

import { buildTrie, namesWithinEdits, type NameTrie } from "../../text/name-trie";
import { normalizeName, nearest } from "../../text/nearest";
import { visibleNames, type NameTable } from "../compile/name-table";

/**
 * `findMistypedFlag` compares only names with at least this many letters. A shorter name resembles
 * too many unrelated texts.
 */
const MIN_LETTERS = 3;

/**
 * Caches a prefix tree (trie) of each command's flag names, so that it is built only once. That
 * matters because a command line can hold thousands of values that start with a dash, and
 * `findMistypedFlag` searches the tree for each of them.
 */
const tries = new WeakMap<NameTable, NameTrie>();

/**
 * Returns the declared flag name that `name` is almost certainly a typo of, such as `--dry-run` for
 * `--dryrun`. A match turns what could have been a valid value into an error. This test is
 * therefore stricter than `suggestFlag`, which only adds a hint to an existing error.
 */
export function findMistypedFlag(nameTable: NameTable, name: string): string | undefined {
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

/**
 * How many letters of the typed `name` may be wrong, for it to count as a typo of a declared flag.
 * Differences in dashes, underscores and case are not counted.
 */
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
