import { normalizeName, nearest } from "../../text/nearest";
import { visibleNames, type NameTable } from "../compile/name-table";

/** Folded names by their letters, so that a search does not grow with the number of flags. */
interface Trie {
  readonly next: Map<string, Trie>;
  flagName?: string;
}

const tries = new WeakMap<NameTable, Trie>();

/**
 * The declared flag that a dashed name is a slip for: it differs in dashes or case, or by one
 * letter, or by two in a long name. This is stricter than a suggestion, since it refuses a value.
 */
export function nearMiss(nameTable: NameTable, name: string): string | undefined {
  const typed = normalizeName(name);
  const most = !name.startsWith("--") ? 0 : typed.length < 8 ? 1 : 2;
  const trie = tries.get(nameTable) ?? trieOf(nameTable);
  let meant: string | undefined;
  for (let slips = 0; slips <= most && typed.length >= 3; slips++)
    meant ??= find(trie, typed, slips);
  return meant;
}

function trieOf(nameTable: NameTable): Trie {
  const root: Trie = { next: new Map() };
  for (const flagName of visibleNames(nameTable)) {
    const letters = normalizeName(flagName).split("");
    const end = letters.reduce((node, letter) => {
      const child: Trie = node.next.get(letter) ?? { next: new Map() };
      node.next.set(letter, child);
      return child;
    }, root);
    if (letters.length >= 3) end.flagName ??= flagName;
  }
  tries.set(nameTable, root);
  return root;
}

/** A slip is a letter too many, too few or wrong, or two that are swapped. */
function find(node: Trie | undefined, typed: string, slips: number): string | undefined {
  if (!node) return undefined;
  const [first, others] = [typed.charAt(0), typed.slice(1)];
  let found = typed === "" ? node.flagName : find(node.next.get(first), others, slips);
  if (found !== undefined || slips === 0) return found;
  found = find(node, others, slips - 1);
  found ??= find(node.next.get(others.charAt(0))?.next.get(first), others.slice(1), slips - 1);
  for (const child of node.next.values()) {
    found ??= find(child, typed, slips - 1) ?? find(child, others, slips - 1);
  }
  return found;
}

/** The spelling to suggest for an unknown name. */
export function nearestFlag(nameTable: NameTable, typed: string): string | undefined {
  const undashed = (word: string): string => word.replace(/^-+/, "");
  const bare = undashed(typed);
  const words = visibleNames(nameTable);
  if (bare.length === 1)
    return words.find((word) => word.toLowerCase() === `-${bare.toLowerCase()}`);
  const long = words.filter((word) => word.length > 2);
  const meant = nearest(bare, long.map(undashed));
  return long.find((word) => undashed(word) === meant);
}
