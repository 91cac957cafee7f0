// Compiles the flags that one command declares itself. A command also inherits the flags of its
// parents. It overrides an inherited flag by declaring a flag with the same key, which is the
// property name in `flags`.

import { printSpecifier } from "../../grammar/print-format";
import type { SubcommandDefinition } from "../options/definition";
import { FIRST_DECLARED_FLAG_INDEX } from "./built-in-flags";
import { compileFlag, type CompileContext, type Flag } from "./flag";
import { compileGroups } from "./groups";
import { checkNameCollisions, checkVariableCollisions } from "./name-collisions";
import { BARE_TRUE_PRESET, FALSE_PRESET, NULL_PRESET } from "./presets";
import { ownAndInheritedFlags, type Scope } from "./scope";
import { compileShorthand, isShorthand, linkShorthand } from "./shorthands";

/**
 * The flags and groups that a command declares itself. `valueCount` is the number of positions for
 * flag values during parsing. Unlike the other two, it also counts the inherited flags.
 */
export type OwnFlags = Pick<Scope, "flags" | "groups" | "valueCount">;

/**
 * Compiles a command's `flags` option, and its groups. A group is a rule about several flags: for
 * example, `exclusive` forbids giving its flags together. Throws a FormatError or a TypeError for a
 * mistake, including a conflict with an inherited flag.
 */
export function compileOwnFlags(
  errorPrefix: string,
  definition: SubcommandDefinition,
  context: CompileContext,
  parent: Scope | undefined,
): OwnFlags {
  const definitions = definition.flags ?? {};
  const parentFlags = parent ? ownAndInheritedFlags(parent) : [];
  const parentFlagByKey = new Map(parentFlags.map((flag) => [flag.key, flag]));
  const firstIndex = parent?.valueCount ?? FIRST_DECLARED_FLAG_INDEX;
  const prefixFor = (key: string): string => `${errorPrefix}, flag "${key}"`;

  const own = Object.keys(definitions).map((key, position) => {
    const written = definitions[key];
    const flag = isShorthand(written)
      ? compileShorthand(prefixFor(key), key, written, context, firstIndex + position)
      : compileFlag(prefixFor(key), key, written, context, firstIndex + position);
    // A flag's `index` says where its value is stored during parsing. A flag that overrides a
    // parent's flag of the same type reuses the parent's index. In `ship --port 80 push`, the value
    // 80 therefore reaches `push` even if `push` redeclares `port`.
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

/**
 * Describes the type of a flag's parsed value as a string, to find out whether a flag has the same
 * type as the flag that it overrides. The strings are equal if and only if the types are the same.
 * Defaults make no difference: `"i=1"`, an integer with the default 1, matches `"i=2"`.
 */
function resultTypeOf({ slot, shape, bare, valueForKeyAlone, negated, sets }: Flag): string {
  if (sets) return "shorthand";
  const type = printSpecifier({ ...slot.specifier, default: undefined });
  // Options can add to a flag's type. `bare: true` makes `--color` with no value give `true`.
  // `negated: false` or `negated: null` makes `--no-color` give that value.
  const mayBeTrue = (bare ?? valueForKeyAlone) === BARE_TRUE_PRESET;
  const mayBeFalse = negated === FALSE_PRESET && shape.minArguments > 0;
  const mayBeNull = negated === NULL_PRESET;
  const isRepeated = shape.effect === "repeat";
  // A command can define its own types with the option `types`. The same type string, such as
  // `"color"`, may therefore mean different types in a parent and its child. `converter.name` is
  // the name of the type that was actually found, so it tells them apart.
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
