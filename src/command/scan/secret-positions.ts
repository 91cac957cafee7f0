import { nearest } from "../../text/nearest";
import type { Flag } from "../compile/flag";
import { flagsDeclaredIn, rootOf, selfAndDescendants } from "../compile/tree";
import type { Scan } from "./scan";
import { isValue, mayBeFlag, nameIn } from "./classify-argument";

/** A secret flag that a word may be meant as, and where in the word its name would end. */
interface Sighting {
  readonly flag: Flag;
  readonly end: number;
}

/**
 * For each word of argv that may hold a secret, the offset at which that starts. These are the
 * words of the scan's uses, and those that a misspelt or misplaced secret flag would have taken.
 * A key that is secret in one command is so in all.
 */
export function secretPositions({
  command,
  argv,
  occurrences,
  nameTable,
}: Scan): Map<number, number> {
  const places = new Map<number, number>();
  const all = flagsDeclaredIn(selfAndDescendants(rootOf(command)));
  const keys = new Set(all.flatMap(({ key, options }) => (options.secret ? key : [])));
  if (keys.size === 0) return places;
  const mark = (index: number, offset: number): void => {
    if (offset < (places.get(index) ?? String(argv[index]).length)) places.set(index, offset);
  };
  for (const { args, firstArgIndex } of occurrences.filter(({ flag }) => keys.has(flag.key))) {
    args.forEach((word, order) => {
      mark(firstArgIndex + order, String(argv[firstArgIndex + order]).length - String(word).length);
    });
  }

  const secrets = all.filter(({ key }) => keys.has(key));
  const byName = new Map(
    secrets.flatMap((flag) => flag.names.map((name) => [undashed(name), flag])),
  );
  const declared = new Set([...nameTable.keys(), ...all.flatMap(({ names }) => names)]);
  const sightings = argv.map((word) =>
    mayBeFlag(word) ? sightingsIn(nameIn(word), byName, declared) : [],
  );
  argv.forEach((word, index) => {
    for (const { flag, end } of sightings[index] ?? []) {
      const start = word[end] === "=" ? end + 1 : end;
      mark(index, start);
      const { minArguments, maxArguments } = flag.shape;
      let taken = start < word.length ? 1 : 0;
      for (
        let next = index + 1, room = taken > 0 ? minArguments : maxArguments;
        taken < room;
        next++
      ) {
        const value = argv[next];
        if (value === undefined || declared.has(value)) break;
        if (taken >= minArguments && !isValue(nameTable, value, "plain")) break;
        mark(next, 0);
        if (sightings[next]?.some((other) => other.flag === flag && other.end === value.length))
          break;
        // In `--token = x`, the value is still to come.
        if (value !== "=") taken++;
      }
    }
  });
  return places;
}

function undashed(word: string): string {
  return word.replace(/^[-+\u2010-\u2015\u2212\ufe58\ufe63\uff0d]+/, "");
}

/** `--token` with any dashes, `--tokn`, `--tokenabc` and `-vtabc`. */
function sightingsIn(
  name: string,
  secrets: ReadonlyMap<string, Flag>,
  declared: ReadonlySet<string>,
): Sighting[] {
  const bare = undashed(name);
  const start = name.length - bare.length;
  const whole = start > 0 && secrets.get(bare);
  if (whole) return [{ flag: whole, end: name.length }];
  if (start === 0 || declared.has(name)) return [];
  return [...secrets].flatMap(([known, flag]) => {
    const at =
      known.length > 1
        ? bare.startsWith(known)
          ? 0
          : -1
        : start === 1 && name[0] !== "+"
          ? bare.indexOf(known)
          : -1;
    const isSlip = known.length > 1 && nearest(bare, [known]) !== undefined;
    const ends = [...(at < 0 ? [] : [start + at + known.length]), ...(isSlip ? [name.length] : [])];
    return ends.map((end) => ({ flag, end }));
  });
}
