import { printSpecifier } from "../../grammar/print-format";
import { checkSpellings, checkVariables } from "./name-collisions";
import type { ShorthandDefinition, SubcommandDefinition } from "../options/definition";
import { DeclaredFlag, type CompileContext, type Flag } from "./flag";
import { groupsOf } from "./groups";
import { BARE_TRUE, FALSE, NULL } from "./presets";
import { flagsAt, type Scope } from "./scope";
import { isShorthand, linkShorthand, shorthandOf } from "./shorthands";
import { FIRST_USER_INDEX } from "./built-in-flags";

export function ownFlags(
  errorPrefix: string,
  definition: SubcommandDefinition,
  context: CompileContext,
  parent: Scope | undefined,
): Pick<Scope, "flags" | "groups" | "valueCount"> {
  const flags = new Map<string, Flag>();
  const given = definition.flags ?? {};
  const first = parent?.valueCount ?? FIRST_USER_INDEX;
  const shorthands = new Map<DeclaredFlag, ShorthandDefinition>();
  let hasNeeds = false;
  // Until it is optimized, for-of makes an object for each step, and this runs once.
  Object.keys(given).forEach((key) => {
    const options = given[key];
    const index = first + flags.size;
    const flag = isShorthand(options)
      ? shorthandOf(errorPrefix, key, options, context, index)
      : new DeclaredFlag(errorPrefix, key, options, context, index);
    if (flag.sets && isShorthand(options)) shorthands.set(flag, options);
    // With the key and the type of a parent's flag, a value given before the command carries over.
    const namesake = first > FIRST_USER_INDEX ? findAbove(parent, key) : undefined;
    if (namesake && kindOf(namesake) === kindOf(flag)) flag.index = namesake.index;
    flags.set(key, flag);
    hasNeeds ||= flag.options.needs !== undefined;
  });

  const all = first > FIRST_USER_INDEX ? flagsAt({ parent, flags }) : [...flags.values()];
  for (const [flag, options] of shorthands) linkShorthand(errorPrefix, flag, options, all, context);
  checkSpellings(errorPrefix, all, flags);
  if (context.envPrefix !== undefined) checkVariables(errorPrefix, all);
  const hasRules = definition.exclusive ?? definition.atLeastOne ?? definition.together ?? hasNeeds;
  const groups = hasRules ? groupsOf(errorPrefix, definition, all, flags, context) : [];
  return { flags, groups, valueCount: first + flags.size };
}

function findAbove(command: Scope | undefined, key: string): Flag | undefined {
  return command && (command.flags.get(key) ?? findAbove(command.parent, key));
}

/** What decides a flag's static type, apart from its absence. */
function kindOf({ slot, shape, bare, bareKey, negated, sets }: Flag): string {
  if (sets) return "shorthand";
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  const added = [
    (bare ?? bareKey) === BARE_TRUE,
    negated === FALSE && shape.minArguments > 0,
    negated === NULL,
  ];
  return [type, shape.produces, shape.effect === "repeat", ...added].join();
}
