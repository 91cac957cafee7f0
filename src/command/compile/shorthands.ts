import { sameValue } from "../../types/same-value";
import { show } from "../../text/visible-text";
import { adviceFor, didYouMean } from "../options/advice";
import { checkOptions, refuse, SHORTHAND_OPTIONS } from "../options/check-options";
import type { FlagDefinitions, ShorthandDefinition } from "../options/definition";
import { DeclaredFlag, type Context, type Flag } from "./flag";
import { BARE_TRUE, NULL, presetOf } from "./presets";

export function isShorthand(
  given: FlagDefinitions[string] | undefined,
): given is ShorthandDefinition {
  return typeof given === "object" && Reflect.get(Object(given), "sets") !== undefined;
}

/** A switch whose `sets` are filled in by `linkShorthand`. */
export function shorthandOf(
  place: string,
  key: string,
  given: ShorthandDefinition,
  context: Context,
  index: number,
): DeclaredFlag {
  const where = `${place}, flag ${show(key)}`;
  const { type, ...others }: Omit<ShorthandDefinition, "type"> & { type?: unknown } = given;
  if (type !== undefined) refuse(where, adviceFor("shorthandType"));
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
  return Object.assign(new DeclaredFlag(place, key, options, context, index), { sets: [] });
}

export function linkShorthand(
  place: string,
  shorthand: DeclaredFlag,
  { sets }: ShorthandDefinition,
  all: readonly Flag[],
  { isFragment }: Context,
): void {
  const where = `${place}, flag ${show(shorthand.key)}`;
  shorthand.sets = Object.entries(sets).flatMap(([key, value]) => {
    const flag = all.find((each) => each.key === key);
    if (flag?.sets) refuse(where, `sets names the shorthand ${show(key)}; write what that sets`);
    if (flag) return { flag, form: formOf(where, flag, value) };
    const keys = all.flatMap((each) => (each.sets ? [] : each.key));
    return isFragment
      ? []
      : refuse(where, `sets names no flag ${show(key)}${didYouMean(key, keys)}`);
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
  if (value === null && flag.fallback === NULL) return NULL;
  return presetOf(where, `value for ${show(flag.key)}`, flag, value);
}
