import type { Flag } from "./flag";
import { NUMBER } from "./names";
import { FIRST_USER_INDEX } from "./built-in-flags";

/** What a word such as `--port`, `-p` or `--no-color` stands for. */
export interface Spelling {
  readonly flag: Flag;
  readonly negated: boolean;
  /** For `-<n>`, which is not typed as it is spelt. */
  readonly isPattern: boolean;
}

export type Spellings = ReadonlyMap<string, Spelling>;

export function standardSpellings(standard: readonly Flag[]): Spellings {
  const spellings = new Map<string, Spelling>();
  for (const flag of standard) {
    for (const word of flag.names) spellings.set(word, { flag, negated: false, isPattern: false });
  }
  return spellings;
}

/** Adds a command's own flags to those it inherits. Its own win, and any name wins over `--no-x`. */
export function spellingsOf(
  inherited: Spellings,
  own: ReadonlyMap<string, Flag>,
  isGetopt: boolean,
): Spellings {
  const spellings = new Map<string, Spelling>();
  inherited.forEach((spelling, word) => {
    const { flag, negated } = spelling;
    const heir = flag.index < FIRST_USER_INDEX ? undefined : own.get(flag.key);
    if (!heir) spellings.set(word, spelling);
    else if (!negated && !heir.options.names) spellings.set(word, { ...spelling, flag: heir });
  });
  own.forEach((flag) => {
    const negations = negationsOf(flag).filter(
      (word) => !isGetopt || flag.options.negated !== undefined || flag.names.includes(word),
    );
    for (const word of flag.names)
      spellings.set(word, { flag, negated: negations.includes(word), isPattern: word === NUMBER });
    for (const word of negations) {
      if (spellings.get(word)?.negated !== false)
        spellings.set(word, { flag, negated: true, isPattern: false });
    }
  });
  return spellings;
}

/**
 * `--no-x` for each `--x` of a switch, or of a flag that says what it gives. A name that the author
 * spelt `--no-x` gets none, and with `negated` is one itself.
 */
function negationsOf({ shape, names, options, negated, sets }: Flag): string[] {
  if (sets ?? (shape.least > 0 && !negated)) return [];
  return names.flatMap((name) => {
    if (options.names && name.startsWith("--no-")) return options.negated === undefined ? [] : name;
    return name.startsWith("--") ? `--no-${name.slice(2)}` : [];
  });
}

/** The words that name a flag here, the shortest first. `-I` stands for `--I` too. */
export function namesOf(spellings: Spellings, flag: Flag, negated = false): string[] {
  const words = [...spellings]
    .filter(([, spelling]) => spelling.flag === flag && spelling.negated === negated)
    .map(([word]) => word);
  const echo = flag.options.names ? "" : `-${flag.key}`;
  const rank = (word: string): number => (word.length === 2 ? 0 : 1);
  return words
    .filter((word) => !(word === `-${echo}` && words.includes(echo)))
    .sort((left, right) => rank(left) - rank(right));
}

/** The spellings that may be suggested. */
export function visibleSpellings(spellings: Spellings): string[] {
  return [...spellings].flatMap(([word, { flag }]) =>
    flag.options.hidden || word === NUMBER ? [] : word,
  );
}
