import type { Flag } from "./flag";
import { NUMERIC_NAME } from "./names";
import { FIRST_USER_INDEX } from "./built-in-flags";

/** What a word such as `--port`, `-p` or `--no-color` stands for. */
export interface FlagName {
  readonly flag: Flag;
  readonly negated: boolean;
  /** For `-<n>`, which is not typed as it is spelt. */
  readonly isPattern: boolean;
}

export type NameTable = ReadonlyMap<string, FlagName>;

export function standardSpellings(standard: readonly Flag[]): NameTable {
  const nameTable = new Map<string, FlagName>();
  for (const flag of standard) {
    for (const word of flag.names) nameTable.set(word, { flag, negated: false, isPattern: false });
  }
  return nameTable;
}

/** Adds a command's own flags to those it inherits. Its own win, and any name wins over `--no-x`. */
export function spellingsOf(
  inherited: NameTable,
  own: ReadonlyMap<string, Flag>,
  isGetopt: boolean,
): NameTable {
  const nameTable = new Map<string, FlagName>();
  inherited.forEach((flagName, word) => {
    const { flag, negated } = flagName;
    const heir = flag.index < FIRST_USER_INDEX ? undefined : own.get(flag.key);
    if (!heir) nameTable.set(word, flagName);
    else if (!negated && !heir.options.names) nameTable.set(word, { ...flagName, flag: heir });
  });
  own.forEach((flag) => {
    const negations = negationsOf(flag).filter(
      (word) => !isGetopt || flag.options.negated !== undefined || flag.names.includes(word),
    );
    for (const word of flag.names)
      nameTable.set(word, {
        flag,
        negated: negations.includes(word),
        isPattern: word === NUMERIC_NAME,
      });
    for (const word of negations) {
      if (nameTable.get(word)?.negated !== false)
        nameTable.set(word, { flag, negated: true, isPattern: false });
    }
  });
  return nameTable;
}

/**
 * `--no-x` for each `--x` of a switch, or of a flag that says what it gives. A name that the author
 * spelt `--no-x` gets none, and with `negated` is one itself.
 */
function negationsOf({ shape, names, options, negated, sets }: Flag): string[] {
  if (sets ?? (shape.minArguments > 0 && !negated)) return [];
  return names.flatMap((name) => {
    if (options.names && name.startsWith("--no-")) return options.negated === undefined ? [] : name;
    return name.startsWith("--") ? `--no-${name.slice(2)}` : [];
  });
}

/** The words that name a flag here, the shortest first. `-I` stands for `--I` too. */
export function namesOf(nameTable: NameTable, flag: Flag, negated = false): string[] {
  const words = [...nameTable]
    .filter(([, flagName]) => flagName.flag === flag && flagName.negated === negated)
    .map(([word]) => word);
  const echo = flag.options.names ? "" : `-${flag.key}`;
  const rank = (word: string): number => (word.length === 2 ? 0 : 1);
  return words
    .filter((word) => !(word === `-${echo}` && words.includes(echo)))
    .sort((left, right) => rank(left) - rank(right));
}

/** The spellings that may be suggested. */
export function visibleNames(nameTable: NameTable): string[] {
  return [...nameTable].flatMap(([word, { flag }]) =>
    flag.options.hidden || word === NUMERIC_NAME ? [] : word,
  );
}
