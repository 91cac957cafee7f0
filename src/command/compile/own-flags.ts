import { printSpecifier } from "../../grammar/print-format";
import type { SubcommandDefinition } from "../options/definition";
import { FIRST_USER_INDEX } from "./built-in-flags";
import { compileFlag, type CompileContext, type Flag } from "./flag";
import { compileGroups } from "./groups";
import { checkNameCollisions, checkVariableCollisions } from "./name-collisions";
import { BARE_TRUE, FALSE, NULL } from "./presets";
import { flagsAt, type Scope } from "./scope";
import { compileShorthand, isShorthand, linkShorthand } from "./shorthands";

/** What a command declares about flags itself, as opposed to what it inherits. */
export type OwnFlags = Pick<Scope, "flags" | "groups" | "valueCount">;

/** Compiles a command's `flags` and groups, and checks them against the flags of its parents. */
export function compileOwnFlags(
  errorPrefix: string,
  definition: SubcommandDefinition,
  context: CompileContext,
  parent: Scope | undefined,
): OwnFlags {
  const definitions = definition.flags ?? {};
  const parentFlags = parent ? flagsAt(parent) : [];
  const parentFlagByKey = new Map(parentFlags.map((flag) => [flag.key, flag]));
  const firstIndex = parent?.valueCount ?? FIRST_USER_INDEX;
  const prefixFor = (key: string): string => `${errorPrefix}, flag "${key}"`;

  const own = Object.keys(definitions).map((key, position) => {
    const written = definitions[key];
    const flag = isShorthand(written)
      ? compileShorthand(prefixFor(key), key, written, context, firstIndex + position)
      : compileFlag(prefixFor(key), key, written, context, firstIndex + position);
    // A flag with the key and type of a parent's flag shares its index. That is how a value which
    // was typed before the subcommand's name reaches the subcommand's flag.
    const overridden = parentFlagByKey.get(key);
    const isSameFlag = overridden && resultTypeOf(overridden) === resultTypeOf(flag);
    return isSameFlag ? { ...flag, index: overridden.index } : flag;
  });
  const flags = new Map(own.map((flag) => [flag.key, flag]));
  const inherited = parentFlags.filter(({ key }) => !flags.has(key));
  const available = [...own, ...inherited];

  for (const flag of own) {
    const written = definitions[flag.key];
    if (isShorthand(written)) linkShorthand(prefixFor(flag.key), flag, written, available, context);
  }
  checkNameCollisions(errorPrefix, own, inherited);
  if (context.envPrefix !== undefined) checkVariableCollisions(errorPrefix, available);
  const groups = compileGroups(errorPrefix, definition, own, available, context);
  return { flags, groups, valueCount: firstIndex + own.length };
}

/** A text that is equal for two flags exactly if their values have the same type in a result. */
function resultTypeOf({ slot, shape, bare, bareKey, negated, sets }: Flag): string {
  if (sets) return "shorthand";
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  const mayBeTrue = (bare ?? bareKey) === BARE_TRUE;
  const mayBeFalse = negated === FALSE && shape.minArguments > 0;
  const mayBeNull = negated === NULL;
  const isRepeated = shape.effect === "repeat";
  // Commands with different `types` may use one code for two types, so the type's name counts too.
  return [
    type,
    slot.converter.name,
    shape.produces,
    isRepeated,
    mayBeTrue,
    mayBeFalse,
    mayBeNull,
  ].join();
}
