import { printSpecifier } from "../../grammar/print-format";
import { show } from "../../text/visible-text";
import { didYouMean, refuse } from "./check-definition";
import type { SubcommandDefinition } from "./definition";
import { compileFlag, type Context, type Flag } from "./flag";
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
  /** The same flags, by spelling. */
  readonly claimed: ReadonlyMap<string, Flag>;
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
  const claimed = new Map<string, Flag>();
  let size = parent?.size ?? FIRST_USER_INDEX;
  const inherits = size > FIRST_USER_INDEX;
  let hasNeeds = false;
  const given = definition.flags ?? {};
  const claim = (word: string, flag: Flag): void => {
    const rival = claimed.get(word);
    if (rival) refuse(place, `flags ${show(rival.key)} and ${show(flag.key)} are both ${word}`);
    claimed.set(word, flag);
  };
  // Until it is optimized, for-of makes an object for each step, and this runs once.
  Object.keys(given).forEach((key) => {
    const declared = compileFlag(place, key, given[key], context, size++);
    const flag = inherits ? overParent(place, declared, parent) : declared;
    flags.set(key, flag);
    claim(flag.long, flag);
    if (flag.names.length > 1) for (const word of flag.names.slice(1)) claim(word, flag);
    hasNeeds ||= flag.options.needs !== undefined;
  });

  const own = { parent, flags, claimed, groups: [], size };
  if (context.envPrefix !== undefined) checkVariables(place, own);
  const hasRules = definition.exclusive ?? definition.together ?? hasNeeds;
  return hasRules ? { ...own, groups: groupsOf(place, definition, own, context) } : own;
}

function findAbove(
  level: OwnFlags | undefined,
  by: "flags" | "claimed",
  word: string,
): Flag | undefined {
  return level && (level[by].get(word) ?? findAbove(level.parent, by, word));
}

/** A command's flags, then those of its parents whose keys it has not taken. */
export function flagsAt(level: OwnFlags): Flag[] {
  const inherited = level.parent ? flagsAt(level.parent) : [];
  return [...level.flags.values(), ...inherited.filter(({ key }) => !level.flags.has(key))];
}

/** With the key and the type of a parent's flag, a value given before the command carries over. */
function overParent(place: string, flag: Flag, parent: OwnFlags | undefined): Flag {
  const namesake = findAbove(parent, "flags", flag.key);
  if (namesake)
    return kindOf(namesake) === kindOf(flag) ? { ...flag, index: namesake.index } : flag;
  const rival = findAbove(parent, "claimed", flag.long);
  if (rival && !rival.options.names && !flag.options.names) {
    refuse(place, `write the key ${show(flag.key)} as its parent does: ${show(rival.key)}`);
  }
  return flag;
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
