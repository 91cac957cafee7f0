import { nearest } from "../../text/nearest";
import type { Flag } from "../define/flag";
import { nameIn } from "./name-in";

const MASK = "***";

/** A line with more unknown names than this is not worth guessing at. */
const MAX_GUESSES = 1000;

/** A secret flag in a word, and where in the word its name ends. */
interface Sighting {
  readonly flag: Flag;
  readonly end: number;
}

function undashed(word: string): string {
  return word.replace(/^[-+\u2010-\u2015\u2212]+/, "");
}

/**
 * argv with every word masked that may be the value of a secret flag. A faulty line may misspell
 * the flag or put it in the wrong place, so this looks at the words and not at a scan.
 */
export function maskedLine(flags: readonly Flag[], argv: readonly string[]): string[] {
  const declared = new Set(flags.flatMap(({ names }) => names));
  const secretIn = secretFinder(flags, declared);
  // How many of the next words the last secret flag must take, and may take.
  let owed = { least: 0, most: 0 };
  return argv.map((word) => {
    if (typeof word !== "string") return word;
    const isPlain = undashed(word) === word;
    if (owed.most > 0 && (isPlain || (owed.least > 0 && !declared.has(word)))) {
      // In `--token = x`, the value is still to come.
      if (word !== "=") owed = { least: owed.least - 1, most: owed.most - 1 };
      return MASK;
    }
    const sighting = isPlain ? undefined : secretIn(nameIn(word));
    const { least, most } = sighting?.flag.intake ?? { least: 0, most: 0 };
    const value = sighting ? word.slice(sighting.end).replace(/^=/, "") : "";
    owed = value ? { least: least - 1, most: least - 1 } : { least, most };
    return value ? word.slice(0, -value.length) + MASK : word;
  });
}

function secretFinder(
  flags: readonly Flag[],
  declared: ReadonlySet<string>,
): (name: string) => Sighting | undefined {
  const secrets = new Map(
    flags.flatMap((flag) =>
      flag.options.secret ? flag.names.map((name) => [undashed(name), flag] as const) : [],
    ),
  );
  const long = [...declared].map(undashed).filter((name) => name.length > 1);
  let guesses = 0;
  return (name) => {
    const bare = undashed(name);
    const start = name.length - bare.length;
    const isUnknown = !declared.has(name) && bare.length > 1;
    const meant = isUnknown && guesses++ < MAX_GUESSES ? nearest(bare, long) : undefined;
    const whole = secrets.get(bare) ?? secrets.get(meant ?? "");
    if (whole || !isUnknown) return whole && { flag: whole, end: name.length };

    // `--tokenabc`, or `-vtabc`.
    const sightings = [...secrets].flatMap(([known, flag]) => {
      const at = known.length > 1 || start === 1 ? bare.indexOf(known) : -1;
      return at === 0 || (at > 0 && known.length === 1)
        ? { flag, end: start + at + known.length }
        : [];
    });
    return sightings.sort((left, right) => left.end - right.end)[0];
  };
}
