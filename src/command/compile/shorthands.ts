import { sameValue } from "../../types/same-value";
import { quoteText } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import { checkOptions, throwTypeError, SHORTHAND_OPTIONS } from "../options/check-options";
import type { FlagDefinitions, ShorthandDefinition } from "../options/definition";
import { DeclaredFlag, type CompileContext, type Flag } from "./flag";
import { BARE_TRUE, NULL, presetOf } from "./presets";

export function isShorthand(
  given: FlagDefinitions[string] | undefined,
): given is ShorthandDefinition {
  return typeof given === "object" && Reflect.get(Object(given), "sets") !== undefined;
}

/** A switch whose `sets` are filled in by `linkShorthand`. */
export function shorthandOf(
  errorPrefix: string,
  key: string,
  given: ShorthandDefinition,
  context: CompileContext,
  index: number,
): DeclaredFlag {
  const where = `${errorPrefix}, flag ${quoteText(key)}`;
  const { type, ...others }: Omit<ShorthandDefinition, "type"> & { type?: unknown } = given;
  if (type !== undefined) throwTypeError(where, adviceFor("shorthandType"));
  checkOptions(where, others, SHORTHAND_OPTIONS);
  const { short, names, help, section, hidden, deprecated } = others;
  const options = {
    type: "b",
    env: false,
    short,
    names,
    help,
    section,
    hidden,
    deprecated,
  } as const;
  return Object.assign(new DeclaredFlag(errorPrefix, key, options, context, index), { sets: [] });
}

export function linkShorthand(
  errorPrefix: string,
  shorthand: DeclaredFlag,
  { sets }: ShorthandDefinition,
  all: readonly Flag[],
  { isFragment }: CompileContext,
): void {
  const where = `${errorPrefix}, flag ${quoteText(shorthand.key)}`;
  shorthand.sets = Object.entries(sets).flatMap(([key, value]) => {
    const flag = all.find((each) => each.key === key);
    if (flag?.sets)
      throwTypeError(where, `sets names the shorthand ${quoteText(key)}; write what that sets`);
    if (flag) return { flag, form: formOf(where, flag, value) };
    const keys = all.flatMap((each) => (each.sets ? [] : each.key));
    return isFragment
      ? []
      : throwTypeError(where, `sets names no flag ${quoteText(key)}${didYouMean(key, keys)}`);
  });
}

function formOf(
  where: string,
  flag: Flag,
  value: unknown,
): NonNullable<Flag["sets"]>[number]["form"] {
  if (
    flag.negated &&
    sameValue(value, flag.options.negated === undefined ? false : flag.options.negated)
  )
    return "negated";
  if (value === true && flag.bare === BARE_TRUE && flag.shape.effect !== "repeat") return BARE_TRUE;
  if (value === null && flag.defaultValue === NULL) return NULL;
  return presetOf(where, `value for ${quoteText(flag.key)}`, flag, value);
}
