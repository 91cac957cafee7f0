// Folds the occurrences of each flag into one value, as `reduce` does. An occurrence is one
// appearance of a flag: `--port 1 --port 2` gives 2, and `--tag a --tag b` gives `["a", "b"]`.
//
// A source is argv, the environment or one config, in that order of priority. Normally the first
// source that sets a flag supplies its whole value. A flag with the option `merge: true` instead
// joins the lists or records from all sources.

import { ErrorList } from "../../runtime/issue";
import type { Environment } from "../../types/plugin";
import type { Flag } from "../compile/flag";
import { NULL_PRESET } from "../compile/presets";
import type { Occurrence } from "../scan/occurrence";
import type { Scan } from "../scan/scan";
import type { SearchedPath } from "./config-reader";
import { withoutSupersededNames } from "./former-names";
import { checkLength, valueOfOccurrence, type ConversionContext } from "./occurrence-value";
import type { ParseError } from "./parse-error";

/** The value that all occurrences of one flag add up to, and where it came from. */
export interface ResolvedFlag {
  value: unknown;
  /** The last occurrence in the source with the highest priority. Messages point to it. */
  last: Occurrence;
  /** Whether any of the occurrences had an error. */
  isInvalid: boolean;
  /**
   * Whether a negation such as `--no-tag` discarded the earlier occurrences. For a flag with
   * `merge`, the negation also discards the values from sources with a lower priority.
   */
  isReset: boolean;
  /**
   * For a flag with `merge`, the last occurrence from each source of lower priority that added to
   * `value`. `--show-config` uses it to name every source.
   */
  lower?: readonly Occurrence[];
  /** The source's priority: 0 for argv, 1 for the environment, and more for each later source. */
  rank: number;
  /**
   * The errors in a value from the environment or a config. They are kept apart from the command
   * line's errors, so that they are reported only if this value ends up in the result.
   */
  errors?: ErrorList<ParseError>;
}

/** The values and errors that have been collected so far for one command line. */
export interface ParseState extends ConversionContext {
  /** argv, split into a command, occurrences of flags, and positional arguments. */
  readonly scan: Scan;
  /** Each flag's value, at the position `flag.index`. It is undefined if no source sets it. */
  readonly values: (ResolvedFlag | undefined)[];
  /** The paths where config files were looked for. */
  searched?: SearchedPath[];
  /** The warnings about config files, such as for a key that has been renamed. */
  fileWarnings?: string[];
}

/**
 * Converts the flags in argv to values. Errors are added to `scan.errors`, which also becomes the
 * error list of the returned state.
 */
export function foldArgv(scan: Scan, env?: Environment): ParseState {
  const errors: ErrorList<ParseError> = scan.errors;
  const hadScanErrors = errors.count > 0;
  const values = new Array<ResolvedFlag | undefined>(scan.command.valueCount);
  const state = { scan, values, errors, env };
  for (const occurrence of withoutSupersededNames(scan.occurrences)) {
    const { index } = occurrence.flag;
    values[index] = fold(values[index], occurrence, state);
  }
  // Conversion errors were added after the errors from scanning. Sort them all into argv's order.
  if (hadScanErrors) errors.kept.sort((left, right) => argvIndexOf(left) - argvIndexOf(right));
  return state;
}

function argvIndexOf(error: ParseError): number {
  if ("origin" in error) return error.origin.index ?? 0;
  return "index" in error ? error.index : 0;
}

/** The value that an occurrence would give if it were the flag's only one. Errors are ignored. */
export function valueOfLoneOccurrence(occurrence: Occurrence, env?: Environment): unknown {
  return valueOfOccurrence(occurrence, undefined, { errors: new ErrorList(), env });
}

/**
 * Applies one more occurrence to a flag's value, which it replaces or adds to. `resolved` is
 * `undefined` for the first occurrence, and is otherwise changed in place.
 */
export function fold(
  resolved: ResolvedFlag | undefined,
  occurrence: Occurrence,
  conversion: ConversionContext,
): ResolvedFlag {
  const { errors } = conversion;
  const errorsBefore = errors.count;
  const value = valueOfOccurrence(occurrence, resolved?.value, conversion);
  const isInvalid = errors.count > errorsBefore || occurrence.form === "invalid";
  const isReset = occurrence.form === "negated" || occurrence.form === NULL_PRESET;
  if (!resolved) return { value, last: occurrence, isInvalid, isReset, rank: 0 };
  const { effect } = occurrence.flag.shape;
  const isAdded = (effect === "append" || effect === "repeat") && !isReset;
  resolved.value = isAdded ? append(resolved.value, value) : value;
  resolved.last = occurrence;
  resolved.isReset ||= isReset;
  resolved.isInvalid ||= isInvalid;
  return resolved;
}

/** For a flag with `merge`, joins the values of two sources. The elements of `lower` come first. */
export function mergeSources(lower: ResolvedFlag, higher: ResolvedFlag): ResolvedFlag {
  const errors = new ErrorList(lower.errors);
  if (higher.errors) errors.addAll(higher.errors);
  return {
    ...higher,
    value: append(lower.value, higher.value),
    isInvalid: lower.isInvalid || higher.isInvalid,
    isReset: lower.isReset,
    lower: [lower.last, ...(higher.lower ?? [])],
    errors,
  };
}

/**
 * Adds a list to a list, or a record to a record, by changing `earlier`.
 *
 * Either side may be a primitive instead. For example, a list flag with the option `bare: true`
 * gives `true` when it is typed without a value. Elements are then preferred to the primitive:
 *
 * | `earlier` | `later` | Result  |
 * | --------- | ------- | ------- |
 * | `true`    | `["a"]` | `["a"]` |
 * | `["a"]`   | `true`  | `["a"]` |
 * | `[]`      | `true`  | `true`  |
 */
function append(earlier: unknown, later: unknown): unknown {
  if (typeof earlier !== "object" || earlier === null) return later;
  if (typeof later !== "object" || later === null) {
    return Array.isArray(earlier) && earlier.length === 0 ? later : earlier;
  }
  if (!Array.isArray(earlier) || !Array.isArray(later)) {
    // Unlike assignment, this copies a key named `__proto__` as an ordinary key.
    return Object.defineProperties(earlier, Object.getOwnPropertyDescriptors(later));
  }
  for (const element of later) earlier.push(element);
  return earlier;
}

/**
 * The flag's value for the result, or `undefined` if it is invalid. Call this after the last
 * occurrence, because only then can the length of a list be checked.
 */
export function finalValue(
  flag: Flag,
  resolved: ResolvedFlag,
  errors: ErrorList<ParseError>,
): unknown {
  const { value, last } = resolved;
  if (resolved.errors) errors.addAll(resolved.errors);
  // A list's type can limit its length, as `[]1..3s` does to between one and three strings. Two
  // cases skip that check:
  //
  // - A negation such as `--no-tag` may empty a list, whatever its minimum length.
  // - With `repeat: true`, each occurrence gives its own list, which has been checked already.
  const needsLengthCheck =
    flag.shape.produces === "list" && last.form !== "negated" && flag.shape.effect !== "repeat";
  if (needsLengthCheck && !checkLength(flag, value, last, errors)) return undefined;
  return resolved.isInvalid ? undefined : value;
}
