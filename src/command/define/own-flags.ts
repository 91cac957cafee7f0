import { printSpecifier } from "../../grammar/print-format";
import { show } from "../../text/visible-text";
import { didYouMean, refuse } from "./check-definition";
import type { SubcommandDefinition } from "./definition";
import { DeclaredFlag, type Context, type Flag } from "./flag";
import { BARE_TRUE } from "./presets";
import { FIRST_USER_INDEX } from "./standard-flags";

export interface Group {
  /** Under `needs`, the first key needs the others. */
  readonly rule: "exclusive" | "together" | "needs";
  readonly keys: readonly string[];
}

/** The flags that one command declares. */
export interface OwnFlags {
  readonly parent: OwnFlags | undefined;
  readonly flags: ReadonlyMap<string, Flag>;
  readonly groups: readonly Group[];
  /** One more than the highest index of a flag, here or above. */
  readonly size: number;
}

export function ownFlags(
  place: string,
  definition: SubcommandDefinition,
  context: Context,
  parent: OwnFlags | undefined,
): OwnFlags {
  const flags = new Map<string, Flag>();
  const given = definition.flags ?? {};
  const first = parent?.size ?? FIRST_USER_INDEX;
  let hasNeeds = false;
  // Until it is optimized, for-of makes an object for each step, and this runs once.
  Object.keys(given).forEach((key) => {
    const flag = new DeclaredFlag(place, key, given[key], context, first + flags.size);
    // With the key and the type of a parent's flag, a value given before the command carries over.
    const namesake = first > FIRST_USER_INDEX ? findAbove(parent, key) : undefined;
    if (namesake && kindOf(namesake) === kindOf(flag)) flag.index = namesake.index;
    flags.set(key, flag);
    hasNeeds ||= flag.options.needs !== undefined;
  });

  const own = { parent, flags, groups: [], size: first + flags.size };
  const all = first > FIRST_USER_INDEX ? flagsAt(own) : [...flags.values()];
  if (maySpellAlike(all)) checkSpellings(place, own);
  if (context.envPrefix !== undefined) checkVariables(place, own);
  const hasRules = definition.exclusive ?? definition.together ?? hasNeeds;
  return hasRules ? { ...own, groups: groupsOf(place, definition, own, context) } : own;
}

function findAbove(level: OwnFlags | undefined, key: string): Flag | undefined {
  return level && (level.flags.get(key) ?? findAbove(level.parent, key));
}

/** The flag of this command itself that has a spelling. */
export function flagSpelt({ flags }: OwnFlags, word: string): Flag | undefined {
  return [...flags.values()].find(({ names }) => names.includes(word));
}

/** A command's flags, then those of its parents whose keys it has not taken. */
export function flagsAt(level: OwnFlags): Flag[] {
  const inherited = level.parent ? flagsAt(level.parent) : [];
  return [...level.flags.values(), ...inherited.filter(({ key }) => !level.flags.has(key))];
}

/** False only if no two flags can share a spelling. It is much cheaper than spelling them. */
function maySpellAlike(flags: readonly Flag[]): boolean {
  const seen = new Set<string>();
  const isNew = (mark: string): boolean => seen.size < seen.add(mark).size;
  return !flags.every(
    ({ key, options: { names, short } }) =>
      !names &&
      !key.includes("-") &&
      isNew(key.toLowerCase()) &&
      (short === undefined || isNew(short.toLowerCase())),
  );
}

function checkSpellings(place: string, level: OwnFlags): void {
  const claimed = new Map<string, Flag>();
  for (const flag of flagsAt(level)) {
    const isOwn = level.flags.has(flag.key);
    for (const word of flag.names) {
      const rival = claimed.get(word);
      if (rival && isOwn)
        refuse(place, `flags ${show(rival.key)} and ${show(flag.key)} are both ${word}`);
      if (rival && word === flag.long && !rival.options.names && !flag.options.names) {
        refuse(place, `write the key ${show(rival.key)} as its parent does: ${show(flag.key)}`);
      }
      if (isOwn) claimed.set(word, flag);
    }
  }
}

function kindOf({ slot, bare, options }: Flag): string {
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  return `${type} ${options.keyed === true} ${bare === BARE_TRUE}`;
}

function checkVariables(place: string, level: OwnFlags): void {
  const readers = new Map<string | undefined, Flag>();
  for (const flag of flagsAt(level)) {
    const rival = readers.get(flag.env);
    if (rival && !(rival.options.env && flag.options.env)) {
      refuse(
        place,
        `with envPrefix, ${show(rival.key)} and ${show(flag.key)} both read ${flag.env}; give one its own env`,
      );
    }
    readers.set(flag.env, flag);
  }
}

/** The `exclusive` and `together` groups. It checks the flags' `needs` too, which stay with them. */
function groupsOf(
  place: string,
  definition: SubcommandDefinition,
  level: OwnFlags,
  { isFragment }: Context,
): Group[] {
  const known = flagsAt(level).map(({ key }) => key);
  const checkKeys = (where: string, rule: string, keys: readonly string[]): void => {
    const unknown = keys.find((key) => !known.includes(key));
    if (unknown !== undefined && !isFragment) {
      refuse(where, `${rule} names no flag ${show(unknown)}${didYouMean(unknown, known)}`);
    }
  };
  const groups = (["exclusive", "together"] as const).flatMap((rule) =>
    (definition[rule] ?? []).map((keys) => {
      if (typeof keys !== "object" || new Set(keys).size < 2) {
        refuse(place, `${rule} is a list of groups of two or more flags, as in [["a", "b"]]`);
      }
      checkKeys(place, rule, keys);
      return { rule, keys: [...keys] };
    }),
  );
  for (const [key, { options }] of level.flags) {
    const { needs = [] } = options;
    const where = `${place}, flag ${show(key)}`;
    checkKeys(where, "needs", needs);
    if (needs.includes(key)) refuse(where, "it needs itself");
    const rivals = groups.flatMap(({ rule, keys }) =>
      rule === "exclusive" && keys.includes(key) ? keys : [],
    );
    const rival = needs.find((needed) => rivals.includes(needed));
    if (rival !== undefined)
      refuse(where, `it needs ${show(rival)}, but exclusive keeps the two apart`);
  }
  return groups;
}
