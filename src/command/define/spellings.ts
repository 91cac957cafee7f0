import { show } from "../../text/visible-text";
import { refuse } from "./check-definition";
import type { Flag } from "./flag";
import { FIRST_USER_INDEX } from "./standard-flags";

/** What a word such as `--port`, `-p` or `--no-color` stands for. */
export interface Spelling {
  readonly flag: Flag;
  readonly negated: boolean;
}

export type Spellings = ReadonlyMap<string, Spelling>;

/** Adds a command's own flags to those it inherits. Its own win, and any name wins over `--no-x`. */
export function spellingsOf(place: string, inherited: Spellings, own: readonly Flag[]): Spellings {
  const spellings = new Map(inherited);
  for (const [word, { flag, negated }] of inherited) {
    const replacement =
      flag.index < FIRST_USER_INDEX ? undefined : own.find(({ key }) => key === flag.key);
    if (replacement && negated) spellings.delete(word);
    else if (replacement) spellings.set(word, { flag: replacement, negated });
  }

  const claimed = new Map<string, Flag>();
  for (const flag of own) {
    for (const word of flag.short ? [flag.long, flag.short] : [flag.long]) {
      const rival = claimed.get(word);
      if (rival) refuse(place, `flags ${show(rival.key)} and ${show(flag.key)} are both ${word}`);
      claimed.set(word, flag);
      spellings.set(word, { flag, negated: false });
    }
    const negation = negationOf(flag);
    if (flag.words === 0 && spellings.get(negation)?.negated !== false) {
      spellings.set(negation, { flag, negated: true });
    }
  }
  return spellings;
}

export function negationOf({ long }: Flag): string {
  return `--no-${long.slice(2)}`;
}

/** The words that name a flag here, without its negation. */
export function namesOf(spellings: Spellings, flag: Flag): string[] {
  return [...spellings]
    .filter(([, spelling]) => spelling.flag === flag && !spelling.negated)
    .map(([word]) => word)
    .sort((left, right) => left.length - right.length);
}
