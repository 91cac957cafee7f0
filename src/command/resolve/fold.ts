import { ErrorList } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { NULL } from "../compile/presets";
import type { Scan } from "../scan/scan";
import type { Occurrence } from "../scan/occurrence";
import type { SearchedPath } from "./config-reader";
import type { ParseError } from "./parse-error";
import { checkLength, valueOfOccurrence } from "./occurrence-value";

/** What the uses of one flag come to. */
export interface ResolvedFlag {
  value: unknown;
  last: Occurrence;
  isInvalid: boolean;
  /** Whether a negation has dropped what came before, in a lower source too. */
  isReset: boolean;
  /** With `merge`, the last use of each lower source that it joins. */
  lower?: readonly Occurrence[];
  /** 0 for argv, and one more for each source below it. */
  rank: number;
  /** Outside argv, its faults, which count only if its value is used. */
  errors?: ErrorList<ParseError>;
}

/** A line on its way from a scan to a result. */
export interface ParseState {
  readonly scan: Scan;
  /** By flag index. */
  readonly values: (ResolvedFlag | undefined)[];
  readonly errors: ErrorList<ParseError>;
  /** Where config files were looked for. */
  searched?: SearchedPath[];
}

/** The reading adds to the scan's own faults. */
export function foldArgv(scan: Scan): ParseState {
  const errors: ErrorList<ParseError> = scan.errors;
  const hadFaults = errors.count > 0;
  const values = new Array<ResolvedFlag | undefined>(scan.command.valueCount);
  for (const occurrence of scan.occurrences)
    values[occurrence.flag.index] = fold(values[occurrence.flag.index], occurrence, errors);
  if (hadFaults) errors.kept.sort((left, right) => argvIndexOf(left) - argvIndexOf(right));
  return { scan, values, errors };
}

/** What a use would give if it were the only one. */
export function valueAlone(occurrence: Occurrence): unknown {
  return valueOfOccurrence(occurrence, undefined, new ErrorList());
}

function argvIndexOf(error: ParseError): number {
  return ("origin" in error ? error.origin.index : "index" in error ? error.index : 0) ?? 0;
}

/** The one step from a flag's setting so far to the next, whatever the source. */
export function fold(
  resolved: ResolvedFlag | undefined,
  occurrence: Occurrence,
  errors: ErrorList<ParseError>,
): ResolvedFlag {
  const before = errors.count;
  const given = valueOfOccurrence(occurrence, resolved?.value, errors);
  const isInvalid = errors.count > before || occurrence.form === "invalid";
  const isReset = occurrence.form === "negated" || occurrence.form === NULL;
  if (!resolved) return { value: given, last: occurrence, isInvalid, isReset, rank: 0 };
  const { effect } = occurrence.flag.shape;
  const joins = (effect === "append" || effect === "repeat") && !isReset;
  resolved.value = joins ? joined(resolved.value, given) : given;
  resolved.last = occurrence;
  resolved.isReset ||= isReset;
  resolved.isInvalid ||= isInvalid;
  return resolved;
}

/** For `merge`: a setting on top of that of a lower source. */
export function merged(lower: ResolvedFlag, higher: ResolvedFlag): ResolvedFlag {
  const errors = new ErrorList(lower.errors);
  if (higher.errors) errors.addAll(higher.errors);
  return {
    ...higher,
    value: joined(lower.value, higher.value),
    isInvalid: lower.isInvalid || higher.isInvalid,
    isReset: lower.isReset,
    lower: [lower.last, ...(higher.lower ?? [])],
    errors,
  };
}

/** A bare `true` never replaces elements, and a later key replaces an earlier one. */
function joined(earlier: unknown, given: unknown): unknown {
  if (typeof earlier !== "object" || earlier === null) return given;
  if (typeof given !== "object" || given === null) {
    return Array.isArray(earlier) && earlier.length === 0 ? given : earlier;
  }
  if (!Array.isArray(earlier) || !Array.isArray(given)) {
    return Object.defineProperties(earlier, Object.getOwnPropertyDescriptors(given));
  }
  for (const element of given) earlier.push(element);
  return earlier;
}

/** The flag's value once no use is left, or undefined if it has a fault. */
export function finalValue(
  flag: Flag,
  resolved: ResolvedFlag,
  errors: ErrorList<ParseError>,
): unknown {
  const { value, last } = resolved;
  if (resolved.errors) errors.addAll(resolved.errors);
  const isCounted =
    flag.shape.produces === "list" && last.form !== "negated" && flag.shape.effect !== "repeat";
  return (!isCounted || checkLength(flag, value, last, errors)) && !resolved.isInvalid
    ? value
    : undefined;
}
