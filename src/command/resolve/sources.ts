import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host/environment";
import { ErrorList } from "../../runtime/issue";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { formerVariables } from "../compile/names";
import { NO_ELEMENTS } from "../compile/presets";
import { splitAtSeparator } from "../compile/shape";
import { rootOf } from "../compile/tree";
import type { CommandDefinition, Sources } from "../options/definition";
import type { Occurrence } from "../scan/occurrence";
import type { SourceLayer, SuppliedValue } from "./config-reader";
import { finalValue, fold, mergeSources, type ResolvedFlag } from "./fold";
import { Entry } from "./occurrence-value";
import type { ParseError } from "./parse-error";

/** Reads a variable from `env`, or from the process's environment if the caller passed no `env`. */
function readVariable(env: Sources["env"], name: string): unknown {
  return env ? ownValue(env, name) : processVariable(name);
}

/**
 * The environment as a source for the flags of `command`. An empty variable counts as unset if the
 * flag's type refuses `""`, and with the option `ignoreEmptyEnv` for every type.
 */
export function environmentLayer(env: Sources["env"], command: CommandNode): SourceLayer {
  const rootOptions: CommandDefinition = rootOf(command).options;
  const read = (flag: Flag, variable: string): SuppliedValue | undefined => {
    const given = readVariable(env, variable);
    if (given === undefined) return undefined;
    const formerName = variable === flag.env ? undefined : variable;
    const supplied = { source: "env", given, formerName } as const;
    if (given !== "") return supplied;
    const isUnset = rootOptions.ignoreEmptyEnv === true || errorsInValue(flag, supplied).count > 0;
    return isUnset ? undefined : supplied;
  };
  return (flag) => {
    let supplied = flag.env === undefined ? undefined : read(flag, flag.env);
    for (const variable of formerVariables(flag.options)) supplied ??= read(flag, variable);
    return supplied;
  };
}

/** The errors that a supplied value would cause if it were the flag's only source. */
export function errorsInValue(
  flag: Flag,
  supplied: SuppliedValue,
  env?: Sources["env"],
): ErrorList<ParseError> {
  const errors = new ErrorList<ParseError>();
  finalValue(flag, resolveSupplied(flag, supplied, 1, env), errors);
  return errors;
}

/**
 * A flag's value from the first source that has it: argv, and then each of `layers`. For a flag
 * with `merge`, the values of all sources are joined, down to the first one that negates the flag.
 */
export function resolveFromLayers(
  flag: Flag,
  fromArgv: ResolvedFlag | undefined,
  layers: readonly SourceLayer[],
  env: Sources["env"],
): ResolvedFlag | undefined {
  let resolved = fromArgv;
  for (const [position, layer] of layers.entries()) {
    if (resolved && (!flag.options.merge || resolved.isReset)) break;
    const supplied = layer(flag);
    if (!supplied) continue;
    const lower = resolveSupplied(flag, supplied, position + 1, env);
    resolved = resolved ? mergeSources(lower, resolved) : lower;
  }
  return resolved;
}

function resolveSupplied(
  flag: Flag,
  supplied: SuppliedValue,
  rank: number,
  env: Sources["env"],
): ResolvedFlag {
  const errors = new ErrorList<ParseError>();
  const [first, ...others] = toOccurrences(flag, supplied);
  const resolved = fold(undefined, first, { errors, env });
  for (const occurrence of others) fold(resolved, occurrence, { errors, env });
  return { ...resolved, rank, errors };
}

/**
 * Expresses a supplied value as occurrences of the flag, so that every source is converted by the
 * same code as argv. `true` is the flag with no value, and `false` is its negation.
 */
function toOccurrences(flag: Flag, supplied: SuppliedValue): [Occurrence, ...Occurrence[]] {
  const { given, isSecret, ...origin } = supplied;
  const occurrence = (
    form: Occurrence["form"],
    args: readonly unknown[],
    where = origin,
  ): Occurrence => ({
    ...where,
    flag,
    form,
    args,
    get isSecret() {
      return typeof isSecret === "function" ? isSecret() : isSecret;
    },
  });
  const withValue = (value: unknown, where = origin): Occurrence =>
    value === true && flag.bare
      ? occurrence("bare", [], where)
      : occurrence("elements", toElements(flag, value), where);

  const canBeNegated = flag.negated !== undefined || flag.shape.minArguments === 0;
  if (given === false && canBeNegated) return [occurrence("negated", [])];
  if (flag.shape.effect !== "repeat" || !Array.isArray(given)) return [withValue(given)];
  // With `repeat`, each element is one occurrence. The first occurrence makes `[]` count as a value.
  const repetitions = Array.from(given, (value: unknown, position) =>
    withValue(value, { ...origin, location: origin.locations?.[position], locations: undefined }),
  );
  return [occurrence(NO_ELEMENTS, []), ...repetitions];
}

/** Splits a supplied value into the elements of the flag's list or record. */
function toElements({ options, shape }: Flag, value: unknown): readonly unknown[] {
  if (shape.produces === "value") return [value];
  if (Array.isArray(value)) return Array.from<unknown>(value);
  if (shape.produces === "record" && typeof value === "object" && value !== null) {
    return Object.entries(value).map(([key, member]) => new Entry(key, member));
  }
  if (typeof value !== "string") return [value];
  if (options.separator !== undefined) return splitAtSeparator(options, value);
  // A fixed-length list with no separator, such as `[]2i`, is split at white space.
  return shape.minArguments > 1 ? (value.match(/\S+/g) ?? []) : [value];
}
