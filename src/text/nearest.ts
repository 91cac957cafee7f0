import { buildTrie, namesWithinEdits } from "./name-trie";

/**
 * Returns the candidate to suggest for a mistyped `text`, or undefined if none is close.
 *
 * Case is ignored. About one typing mistake is allowed for every three letters, up to three
 * mistakes. An abbreviation, such as "verb" for "verbose", counts as one mistake. Of equally close
 * candidates, the first wins.
 */
export function nearest(text: string, candidates: Iterable<string>): string | undefined {
  const typed = text.toLowerCase();
  const names = [...candidates];
  const maxEdits = Math.min(3, Math.floor((typed.length + 1) / 3));
  const trie = buildTrie(names, (name) => name.toLowerCase());
  for (let edits = 0; edits <= maxEdits; edits++) {
    const close = namesWithinEdits(trie, typed, edits);
    const match = names.find(
      (name) => close.has(name) || (edits === 1 && name.toLowerCase().startsWith(typed)),
    );
    if (match !== undefined) return match;
  }
  return undefined;
}

/**
 * Reduces a name to a form for loose comparison, in lower case and with no dashes or underscores.
 * `dry-run`, `dry_run` and `DryRun` all give `dryrun`.
 */
export function normalizeName(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}
