// Gets a flag's value from the sources other than argv: the environment and the configs. Each
// source is a `SourceLayer`, a function that returns what the source has for a flag. For example,
// with `PORT=80` the environment's layer supplies the text "80" for a flag with `env: "PORT"`. That
// text is then converted by the same code as `--port 80`.

import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host/environment";
import { ErrorList } from "../../runtime/issue";
import type { CommandNode } from "../compile/command-node";
import type { Flag } from "../compile/flag";
import { formerVariables } from "../compile/names";
import { EMPTY_LIST_PRESET } from "../compile/presets";
import { splitAtSeparator } from "../compile/shape";
import { rootOf } from "../compile/tree";
import type { CommandDefinition, Sources } from "../options/definition";
import type { Occurrence } from "../scan/occurrence";
import type { SourceLayer, NonArgvValue } from "./config-reader";
import { finalValue, fold, mergeSources, type ResolvedFlag } from "./fold";
import { KeyedEntry } from "./occurrence-value";
import type { ParseError } from "./parse-error";

/** Reads a variable from `env`, or from the process's environment if there is no `env`. */
function readVariable(env: Sources["env"], name: string): unknown {
  return env ? ownValue(env, name) : processVariable(name);
}

/**
 * Returns the layer that reads environment variables for the flags of `command`. An empty variable
 * counts as unset if `""` is invalid for the flag's type, as it is for an integer. If the program
 * has the option `ignoreEmptyEnv`, an empty variable always counts as unset.
 */
export function environmentLayer(env: Sources["env"], command: CommandNode): SourceLayer {
  const rootOptions: CommandDefinition = rootOf(command).options;
  const read = (flag: Flag, variable: string): NonArgvValue | undefined => {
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
  supplied: NonArgvValue,
  env?: Sources["env"],
): ErrorList<ParseError> {
  const errors = new ErrorList<ParseError>();
  finalValue(flag, resolveSupplied(flag, supplied, 1, env), errors);
  return errors;
}

/**
 * Returns a flag's value from the first source that sets it: argv, and then each of `layers`.
 *
 * A flag with the option `merge: true` instead joins the lists or records from all sources. A
 * negation stops the joining: with `--no-tag` in argv, the tags in the environment and the config
 * are ignored.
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

/**
 * Parses the value that one source has for a flag, such as the text of an environment variable.
 * `rank` is the source's priority: 0 is argv, 1 is the environment, and configs follow.
 */
function resolveSupplied(
  flag: Flag,
  supplied: NonArgvValue,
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
 * Turns a value from the environment or a config into occurrences, so that the code for argv can
 * convert it. An occurrence describes one appearance of a flag, such as `--port 80`. If the flag's
 * value is optional, `color: true` acts like `--color` with no value. If the flag has a negation,
 * `color: false` acts like `--no-color`.
 */
function toOccurrences(flag: Flag, supplied: NonArgvValue): [Occurrence, ...Occurrence[]] {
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
  // A flag with `repeat: true` collects one element each time that it appears, so `["a", "b"]` in a
  // config acts like `--tag a --tag b`. An extra first occurrence, `EMPTY_LIST_PRESET`, sets the
  // flag to an empty list. Without it, `[]` in a config would give no occurrence, and so no value.
  const repetitions = Array.from(given, (value: unknown, position) =>
    withValue(value, { ...origin, location: origin.locations?.[position], locations: undefined }),
  );
  return [occurrence(EMPTY_LIST_PRESET, []), ...repetitions];
}

/** Splits a supplied value into the elements of the flag's list or record. */
function toElements({ options, shape }: Flag, value: unknown): readonly unknown[] {
  if (shape.produces === "value") return [value];
  if (Array.isArray(value)) return Array.from<unknown>(value);
  if (shape.produces === "record" && typeof value === "object" && value !== null) {
    return Object.entries(value).map(([key, member]) => new KeyedEntry(key, member));
  }
  if (typeof value !== "string") return [value];
  if (options.separator !== undefined) return splitAtSeparator(options, value);
  // A fixed-length list with no separator is split at white space. For the type `[]2i`, which is
  // two integers, `SIZE="80 24"` gives two elements.
  return shape.minArguments > 1 ? (value.match(/\S+/g) ?? []) : [value];
}
