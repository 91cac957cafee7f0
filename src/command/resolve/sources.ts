import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host/environment";
import { ErrorList } from "../../runtime/issue";
import type { Sources } from "../options/definition";
import type { Flag } from "../compile/flag";
import { NO_ELEMENTS } from "../compile/presets";
import { splitAtSeparator } from "../compile/shape";
import type { Occurrence } from "../scan/occurrence";
import type { SourceLayer, SuppliedValue } from "./config-reader";
import type { ParseError } from "./parse-error";
import { finalValue, fold, merged, type ResolvedFlag } from "./fold";
import { Entry } from "./occurrence-value";

export function variableIn(env: Sources["env"], name: string): unknown {
  return env ? ownValue(env, name) : processVariable(name);
}

/** An empty variable is absent for a type that refuses empty text. */
export function environmentLayer(env: Sources["env"]): SourceLayer {
  return (flag) => {
    const given = flag.env === undefined ? undefined : variableIn(env, flag.env);
    if (given === undefined) return undefined;
    const supplied = { source: "env", given } as const;
    if (given !== "") return supplied;
    const trial = new ErrorList<ParseError>();
    finalValue(flag, settingOf(flag, supplied, 1), trial);
    return trial.count > 0 ? undefined : supplied;
  };
}

/** What the highest source that has the flag says, or with `merge` all of them. `typed` is argv's. */
export function settingFrom(
  flag: Flag,
  typed: ResolvedFlag | undefined,
  layers: readonly SourceLayer[],
): ResolvedFlag | undefined {
  let resolved = typed;
  for (let order = 0; order < layers.length; order++) {
    if (resolved && (!flag.options.merge || resolved.isReset)) break;
    const supplied = layers[order]?.(flag);
    const lower = supplied && settingOf(flag, supplied, order + 1);
    if (lower) resolved = resolved ? merged(lower, resolved) : lower;
  }
  return resolved;
}

function settingOf(flag: Flag, supplied: SuppliedValue, rank: number): ResolvedFlag {
  const errors = new ErrorList<ParseError>();
  const [first, ...others] = usesOf(flag, supplied);
  const resolved = others.reduce(
    (soFar, occurrence) => fold(soFar, occurrence, errors),
    fold(undefined, first, errors),
  );
  return { ...resolved, rank, errors };
}

/** In a config, `true` is the flag with no value, and `false` its negation. */
function usesOf(flag: Flag, { given, ...origin }: SuppliedValue): [Occurrence, ...Occurrence[]] {
  const occurrence = (value: unknown, place: Omit<SuppliedValue, "given">): Occurrence =>
    value === true && flag.bare
      ? { ...place, flag, form: "bare", args: [] }
      : { ...place, flag, form: "elements", args: elementsIn(flag, value) };
  if (given === false && (flag.negated ?? flag.shape.minArguments === 0))
    return [{ ...origin, flag, form: "negated", args: [] }];
  if (flag.shape.effect !== "repeat" || !Array.isArray(given)) return [occurrence(given, origin)];
  const each = Array.from(given, (value: unknown, order) =>
    occurrence(value, { ...origin, location: origin.locations?.[order], locations: undefined }),
  );
  return [{ ...origin, flag, form: NO_ELEMENTS, args: [] }, ...each];
}

function elementsIn({ options, shape }: Flag, given: unknown): readonly unknown[] {
  if (shape.produces === "value") return [given];
  if (Array.isArray(given)) return Array.from<unknown>(given);
  if (shape.produces === "record" && typeof given === "object" && given !== null) {
    return Object.entries(given).map(([key, value]) => new Entry(key, value));
  }
  if (typeof given !== "string") return [given];
  if (options.separator !== undefined) return splitAtSeparator(options, given);
  return shape.minArguments > 1 ? (given.match(/\S+/g) ?? []) : [given];
}
