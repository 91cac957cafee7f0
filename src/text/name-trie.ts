/**
 * Names stored letter by letter, for finding those that are a few typing mistakes away from a
 * text. A search follows the letters of the text, so it does not have to visit every name.
 */
export interface NameTrie {
  /** The subtree for each letter that can come next. */
  readonly children: Map<string, NameTrie>;
  /** The name that is stored at this node, if the letters that lead here spell one. */
  name?: string;
}

/**
 * Builds a trie of `names`. `toKey` returns the letters under which a name is stored, such as its
 * lower-case form. If two names have the same key, the first is kept.
 */
export function buildTrie(names: readonly string[], toKey: (name: string) => string): NameTrie {
  const root: NameTrie = { children: new Map() };
  for (const name of names) {
    let node = root;
    for (const letter of toKey(name).split("")) {
      const child: NameTrie = node.children.get(letter) ?? { children: new Map() };
      node.children.set(letter, child);
      node = child;
    }
    node.name ??= name;
  }
  return root;
}

/**
 * Returns the names whose keys are at most `maxEdits` edits away from `text`. An edit adds,
 * removes or replaces one letter, or swaps two adjacent letters: "prot" is one edit from "port".
 * Names that share a longer prefix with `text` come first.
 */
export function namesWithinEdits(trie: NameTrie, text: string, maxEdits: number): Set<string> {
  const found = new Set<string>();
  // Prevents repeated work. Different edits can lead to the same point in the search: removing any
  // one letter of "aaaaaa" leaves the same text. For each node, this map holds the searches that
  // already started from it. "3 1" means from index 3 of `text`, with 1 edit left.
  const tried = new Map<NameTrie, Set<string>>();

  /** Matches `text`, from index `start` on, against the subtree `from`. */
  function search(from: NameTrie | undefined, start: number, editsLeft: number): void {
    // Follow the text as far as it matches without an edit.
    const path: { node: NameTrie; index: number }[] = [];
    for (let node = from, index = start; node; node = node.children.get(text.charAt(index++))) {
      if (index >= text.length && node.name !== undefined) found.add(node.name);
      path.push({ node, index });
    }
    if (editsLeft === 0) return;

    // Then try each kind of edit at each step of that path, starting from its end.
    for (const { node, index } of path.reverse()) {
      const step = `${index} ${editsLeft}`;
      const steps = tried.get(node) ?? new Set();
      if (steps.has(step)) continue;
      tried.set(node, steps.add(step));

      const swapped = node.children.get(text.charAt(index + 1))?.children.get(text.charAt(index));
      search(node, index + 1, editsLeft - 1); // The text has an extra letter.
      search(swapped, index + 2, editsLeft - 1); // The text has two letters swapped.
      for (const child of node.children.values()) {
        search(child, index, editsLeft - 1); // The text lacks a letter.
        search(child, index + 1, editsLeft - 1); // The text has a wrong letter.
      }
    }
  }

  search(trie, 0, maxEdits);
  return found;
}
