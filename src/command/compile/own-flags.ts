import { printSpecifier } from "../../grammar/print-format";
import { checkSpellings, checkVariables } from "./name-collisions";
import type { ShorthandDefinition, SubcommandDefinition } from "../options/definition";
import { DeclaredFlag, type Context, type Flag } from "./flag";
import { groupsOf } from "./groups";
import { BARE_TRUE, FALSE, NULL } from "./presets";
import { flagsAt, type Scope } from "./scope";
import { isShorthand, linkShorthand, shorthandOf } from "./shorthands";
import { FIRST_USER_INDEX } from "./built-in-flags";

export function ownFlags(
  place: string,
  definition: SubcommandDefinition,
  context: Context,
  parent: Scope | undefined,
): Pick<Scope, "flags" | "groups" | "size"> {
  const flags = new Map<string, Flag>();
  const given = definition.flags ?? {};
  const first = parent?.size ?? FIRST_USER_INDEX;
  const shorthands = new Map<DeclaredFlag, ShorthandDefinition>();
  let hasNeeds = false;
  // Until it is optimized, for-of makes an object for each step, and this runs once.
  Object.keys(given).forEach((key) => {
    const options = given[key];
    const index = first + flags.size;
    const flag = isShorthand(options)
      ? shorthandOf(place, key, options, context, index)
      : new DeclaredFlag(place, key, options, context, index);
    if (flag.sets && isShorthand(options)) shorthands.set(flag, options);
    // With the key and the type of a parent's flag, a value given before the command carries over.
    const namesake = first > FIRST_USER_INDEX ? findAbove(parent, key) : undefined;
    if (namesake && kindOf(namesake) === kindOf(flag)) flag.index = namesake.index;
    flags.set(key, flag);
    hasNeeds ||= flag.options.needs !== undefined;
  });

  const all = first > FIRST_USER_INDEX ? flagsAt({ parent, flags }) : [...flags.values()];
  for (const [flag, options] of shorthands) linkShorthand(place, flag, options, all, context);
  checkSpellings(place, all, flags);
  if (context.envPrefix !== undefined) checkVariables(place, all);
  const hasRules = definition.exclusive ?? definition.atLeastOne ?? definition.together ?? hasNeeds;
  const groups = hasRules ? groupsOf(place, definition, all, flags, context) : [];
  return { flags, groups, size: first + flags.size };
}

function findAbove(level: Scope | undefined, key: string): Flag | undefined {
  return level && (level.flags.get(key) ?? findAbove(level.parent, key));
}

/** What decides a flag's static type, apart from its absence. */
function kindOf({ slot, shape, bare, bareKey, negated, sets }: Flag): string {
  if (sets) return "shorthand";
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  const added = [
    (bare ?? bareKey) === BARE_TRUE,
    negated === FALSE && shape.least > 0,
    negated === NULL,
  ];
  return [type, shape.gives, shape.effect === "repeat", ...added].join();
}
