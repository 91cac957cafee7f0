import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host";
import { Faults } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { NO_ELEMENTS } from "../compile/presets";
import { splitWord } from "../compile/shape";
import type { Use } from "../scan/occurrence";
import type { Layer, Supplied } from "./config-reader";
import type { Fault } from "./parse-error";
import { finalValue, fold, merged, type Setting } from "./fold";
import { Entry } from "./occurrence-value";

export function variableIn(env: Sources["env"], name: string): unknown {
  return env ? ownValue(env, name) : processVariable(name);
}

/** An empty variable is absent for a type that refuses empty text. */
export function environmentLayer(env: Sources["env"]): Layer {
  return (flag) => {
    const given = flag.env === undefined ? undefined : variableIn(env, flag.env);
    if (given === undefined) return undefined;
    const supplied = { source: "env", given } as const;
    if (given !== "") return supplied;
    const trial = new Faults<Fault>();
    finalValue(flag, settingOf(flag, supplied, 1), trial);
    return trial.count > 0 ? undefined : supplied;
  };
}

/** What the highest source that has the flag says, or with `merge` all of them. `typed` is argv's. */
export function settingFrom(
  flag: Flag,
  typed: Setting | undefined,
  layers: readonly Layer[],
): Setting | undefined {
  let setting = typed;
  for (let order = 0; order < layers.length; order++) {
    if (setting && (!flag.options.merge || setting.isReset)) break;
    const supplied = layers[order]?.(flag);
    const lower = supplied && settingOf(flag, supplied, order + 1);
    if (lower) setting = setting ? merged(lower, setting) : lower;
  }
  return setting;
}

function settingOf(flag: Flag, supplied: Supplied, rank: number): Setting {
  const faults = new Faults<Fault>();
  const [first, ...others] = usesOf(flag, supplied);
  const setting = others.reduce(
    (soFar, use) => fold(soFar, use, faults),
    fold(undefined, first, faults),
  );
  return { ...setting, rank, faults };
}

/** In a config, `true` is the flag with no value, and `false` its negation. */
function usesOf(flag: Flag, { given, ...origin }: Supplied): [Use, ...Use[]] {
  const use = (value: unknown, place: Omit<Supplied, "given">): Use =>
    value === true && flag.bare
      ? { ...place, flag, form: "alone", words: [] }
      : { ...place, flag, form: "elements", words: elementsIn(flag, value) };
  if (given === false && (flag.negated ?? flag.shape.least === 0))
    return [{ ...origin, flag, form: "negated", words: [] }];
  if (flag.shape.effect !== "repeat" || !Array.isArray(given)) return [use(given, origin)];
  const each = Array.from(given, (value: unknown, order) =>
    use(value, { ...origin, location: origin.locations?.[order], locations: undefined }),
  );
  return [{ ...origin, flag, form: NO_ELEMENTS, words: [] }, ...each];
}

function elementsIn({ options, shape }: Flag, given: unknown): readonly unknown[] {
  if (shape.gives === "value") return [given];
  if (Array.isArray(given)) return Array.from<unknown>(given);
  if (shape.gives === "record" && typeof given === "object" && given !== null) {
    return Object.entries(given).map(([key, value]) => new Entry(key, value));
  }
  if (typeof given !== "string") return [given];
  if (options.separator !== undefined) return splitWord(options, given);
  return shape.least > 1 ? (given.match(/\S+/g) ?? []) : [given];
}
