import { printSpecifier } from "../../grammar/print-format";
import { checkSpellings, checkVariables } from "./clashes";
import type { SubcommandDefinition } from "./definition";
import { DeclaredFlag, type Context, type Flag } from "./flag";
import { groupsOf, type Group } from "./groups";
import { BARE_TRUE } from "./presets";
import { FIRST_USER_INDEX } from "./standard-flags";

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
  checkSpellings(place, all, flags);
  if (context.envPrefix !== undefined) checkVariables(place, all);
  const hasRules = definition.exclusive ?? definition.together ?? hasNeeds;
  return hasRules ? { ...own, groups: groupsOf(place, definition, all, flags, context) } : own;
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

function kindOf({ slot, bare, options }: Flag): string {
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  return `${type} ${options.keyed === true} ${bare === BARE_TRUE}`;
}
