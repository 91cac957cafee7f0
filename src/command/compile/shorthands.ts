// A shorthand is a flag that stands for other flags, and has no value of its own. With the
// definition `quiet: { sets: { level: "error", color: false } }`, typing `--quiet` is the same as
// typing `--level=error --no-color`.

import { quoteText } from "../../text/visible-text";
import { sameValue } from "../../types/same-value";
import { didYouMean } from "../options/advice";
import { checkKinds, checkRules, throwTypeError } from "../options/check-options";
import type { FlagDefinitions, ShorthandDefinition } from "../options/definition";
import { SHORTHAND_OPTIONS } from "../options/flag-options";
import { FOREIGN_OPTION_HINTS } from "../options/foreign-options";
import { compileFlag, type CompileContext, type Flag, type ShorthandTarget } from "./flag";
import { BARE_TRUE_PRESET, NULL_PRESET, compileWholeValuePreset } from "./presets";

/** Whether an entry of a command's `flags` is a shorthand, which it is if it has `sets`. */
export function isShorthand(
  definition: FlagDefinitions[string] | undefined,
): definition is ShorthandDefinition {
  return typeof definition === "object" && Reflect.get(Object(definition), "sets") !== undefined;
}

/**
 * Validates a shorthand's definition, and builds the `Flag` that the parser uses. That is a boolean
 * flag, because neither takes a value. Its `sets`, which lists the flags that the shorthand stands
 * for, is empty until `linkShorthand` runs.
 */
export function compileShorthand(
  errorPrefix: string,
  key: string,
  definition: ShorthandDefinition,
  context: CompileContext,
  index: number,
): Flag {
  checkKinds(errorPrefix, definition, SHORTHAND_OPTIONS, FOREIGN_OPTION_HINTS.flag);
  checkRules(errorPrefix, { options: definition }, SHORTHAND_OPTIONS);
  const options = { ...definition, type: "b", env: false } as const;
  Reflect.deleteProperty(options, "sets");
  return { ...compileFlag(errorPrefix, key, options, context, index), sets: [] };
}

/**
 * Finds the flags that a shorthand sets among `available`, and checks the value for each. This is
 * a second step because a shorthand may name a flag that is declared after it.
 *
 * `available` holds the command's own and inherited flags. `isFragment` is true when a subcommand
 * is checked without its parents. An unknown key is then skipped, because a parent may declare it.
 */
export function linkShorthand(
  errorPrefix: string,
  shorthand: Flag,
  { sets }: ShorthandDefinition,
  available: readonly Flag[],
  { isFragment }: CompileContext,
): void {
  shorthand.sets = Object.entries(sets).flatMap(([key, value]) => {
    const flag = available.find((candidate) => candidate.key === key);
    if (flag?.sets) {
      throwTypeError(
        errorPrefix,
        `sets names the shorthand ${quoteText(key)}; write what that sets`,
      );
    }
    if (flag) return { flag, form: checkTargetValue(errorPrefix, flag, value) };
    if (isFragment) return [];
    const keys = available.filter((candidate) => !candidate.sets).map((known) => known.key);
    throwTypeError(
      errorPrefix,
      `sets refers to an unknown flag ${quoteText(key)}${didYouMean(key, keys)}`,
    );
  });
}

/**
 * Validates the value that a shorthand gives to `flag`. The value must have the flag's type, with
 * three exceptions, which are all values that the flag can have anyway:
 *
 * - The value of the flag's `--no-` name, such as `false`.
 * - `true`, if the flag has `bare: true` and so gives `true` when it is typed without a value.
 * - `null`, if the flag has `default: null`.
 */
function checkTargetValue(
  errorPrefix: string,
  flag: Flag,
  value: unknown,
): ShorthandTarget["form"] {
  const { negated = false } = flag.options;
  if (flag.negated && sameValue(value, negated)) return "negated";
  if (value === true && flag.bare === BARE_TRUE_PRESET && flag.shape.effect !== "repeat")
    return BARE_TRUE_PRESET;
  if (value === null && flag.defaultValue === NULL_PRESET) return NULL_PRESET;
  return compileWholeValuePreset(errorPrefix, `value for ${quoteText(flag.key)}`, flag, value);
}
