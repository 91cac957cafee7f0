import { ErrorList } from "../../runtime/issue";
import type { Environment } from "../../types/plugin";
import type { Flag } from "../compile/flag";
import { NULL } from "../compile/presets";
import type { Occurrence } from "../scan/occurrence";
import type { Scan } from "../scan/scan";
import type { SearchedPath } from "./config-reader";
import { withoutOutdated } from "./former-names";
import { checkLength, valueOfOccurrence, type Conversion } from "./occurrence-value";
import type { ParseError } from "./parse-error";

/** The value that all occurrences of one flag add up to, and where it came from. */
export interface ResolvedFlag {
  value: unknown;
  /** The last occurrence in the source with the highest priority. Messages point to it. */
  last: Occurrence;
  /** Whether any of the occurrences had an error. */
  isInvalid: boolean;
  /** Whether a negation discarded the earlier occurrences. With `merge`, it discards lower sources too. */
  isReset: boolean;
  /** With `merge`, the last occurrence in each lower source that was merged in. */
  lower?: readonly Occurrence[];
  /** The position of the source: 0 for argv, 1 for the environment, and so on down the configs. */
  rank: number;
  /** For a source other than argv, its errors. They are reported only if its value is used. */
  errors?: ErrorList<ParseError>;
}

/** The work in progress on one command line, between the scan and the result. */
export interface ParseState extends Conversion {
  readonly scan: Scan;
  /** The value of each flag that some source has, at the flag's `index`. */
  readonly values: (ResolvedFlag | undefined)[];
  /** The paths where config files were looked for. */
  searched?: SearchedPath[];
  /** The warnings about config files, such as for a key that has been renamed. */
  fileWarnings?: string[];
}

/** Converts the flags in argv to values. The state takes over the scan's error list, and adds to it. */
export function foldArgv(scan: Scan, env?: Environment): ParseState {
  const errors: ErrorList<ParseError> = scan.errors;
  const hadScanErrors = errors.count > 0;
  const values = new Array<ResolvedFlag | undefined>(scan.command.valueCount);
  const state = { scan, values, errors, env };
  for (const occurrence of withoutOutdated(scan.occurrences)) {
    const { index } = occurrence.flag;
    values[index] = fold(values[index], occurrence, state);
  }
  // The new errors come after the scan's. Users expect all of them in the order of argv.
  if (hadScanErrors) errors.kept.sort((left, right) => argvIndexOf(left) - argvIndexOf(right));
  return state;
}

function argvIndexOf(error: ParseError): number {
  if ("origin" in error) return error.origin.index ?? 0;
  return "index" in error ? error.index : 0;
}

/** The value that an occurrence would give if it were the flag's only one. Errors are ignored. */
export function valueAlone(occurrence: Occurrence, env?: Environment): unknown {
  return valueOfOccurrence(occurrence, undefined, { errors: new ErrorList(), env });
}

/**
 * Applies one more occurrence to a flag's value, which it replaces or adds to. `resolved` is
 * `undefined` for the first occurrence, and is otherwise changed in place.
 */
export function fold(
  resolved: ResolvedFlag | undefined,
  occurrence: Occurrence,
  conversion: Conversion,
): ResolvedFlag {
  const { errors } = conversion;
  const errorsBefore = errors.count;
  const value = valueOfOccurrence(occurrence, resolved?.value, conversion);
  const isInvalid = errors.count > errorsBefore || occurrence.form === "invalid";
  const isReset = occurrence.form === "negated" || occurrence.form === NULL;
  if (!resolved) return { value, last: occurrence, isInvalid, isReset, rank: 0 };
  const { effect } = occurrence.flag.shape;
  const isAdded = (effect === "append" || effect === "repeat") && !isReset;
  resolved.value = isAdded ? append(resolved.value, value) : value;
  resolved.last = occurrence;
  resolved.isReset ||= isReset;
  resolved.isInvalid ||= isInvalid;
  return resolved;
}

/** For a flag with `merge`, adds the value of a source to the value of a source with lower priority. */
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
 * Adds a list to a list, or a record to a record, in place. Either may be a primitive instead, such
 * as the `true` of `bare: true`. A primitive never replaces elements that were collected earlier.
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
  // A negation may empty any list. With `repeat`, each occurrence was checked on its own.
  const needsLengthCheck =
    flag.shape.produces === "list" && last.form !== "negated" && flag.shape.effect !== "repeat";
  if (needsLengthCheck && !checkLength(flag, value, last, errors)) return undefined;
  return resolved.isInvalid ? undefined : value;
}
