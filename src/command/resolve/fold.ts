import { Faults } from "../../runtime/issue";
import type { Flag } from "../compile/flag";
import { NULL } from "../compile/presets";
import type { Scan } from "../scan/scan";
import type { Use } from "../scan/occurrence";
import type { Searched } from "./config-reader";
import type { Fault } from "./parse-error";
import { checkLength, valueOfUse } from "./occurrence-value";

/** What the uses of one flag come to. */
export interface Setting {
  value: unknown;
  last: Use;
  isFaulty: boolean;
  /** Whether a negation has dropped what came before, in a lower source too. */
  isReset: boolean;
  /** With `merge`, the last use of each lower source that it joins. */
  lower?: readonly Use[];
  /** 0 for argv, and one more for each source below it. */
  rank: number;
  /** Outside argv, its faults, which count only if its value is used. */
  faults?: Faults<Fault>;
}

/** A line on its way from a scan to a result. */
export interface Reading {
  readonly scan: Scan;
  /** By flag index. */
  readonly settings: (Setting | undefined)[];
  readonly faults: Faults<Fault>;
  /** Where config files were looked for. */
  searched?: Searched[];
}

/** The reading adds to the scan's own faults. */
export function foldArgv(scan: Scan): Reading {
  const faults: Faults<Fault> = scan.faults;
  const hadFaults = faults.count > 0;
  const settings = new Array<Setting | undefined>(scan.level.size);
  for (const use of scan.uses)
    settings[use.flag.index] = fold(settings[use.flag.index], use, faults);
  if (hadFaults) faults.kept.sort((left, right) => placeOf(left) - placeOf(right));
  return { scan, settings, faults };
}

/** What a use would give if it were the only one. */
export function valueAlone(use: Use): unknown {
  return valueOfUse(use, undefined, new Faults());
}

function placeOf(fault: Fault): number {
  return ("origin" in fault ? fault.origin.index : "index" in fault ? fault.index : 0) ?? 0;
}

/** The one step from a flag's setting so far to the next, whatever the source. */
export function fold(setting: Setting | undefined, use: Use, faults: Faults<Fault>): Setting {
  const before = faults.count;
  const given = valueOfUse(use, setting?.value, faults);
  const isFaulty = faults.count > before || use.form === "broken";
  const isReset = use.form === "negated" || use.form === NULL;
  if (!setting) return { value: given, last: use, isFaulty, isReset, rank: 0 };
  const { effect } = use.flag.shape;
  const joins = (effect === "append" || effect === "repeat") && !isReset;
  setting.value = joins ? joined(setting.value, given) : given;
  setting.last = use;
  setting.isReset ||= isReset;
  setting.isFaulty ||= isFaulty;
  return setting;
}

/** For `merge`: a setting on top of that of a lower source. */
export function merged(lower: Setting, higher: Setting): Setting {
  const faults = new Faults(lower.faults);
  if (higher.faults) faults.addAll(higher.faults);
  return {
    ...higher,
    value: joined(lower.value, higher.value),
    isFaulty: lower.isFaulty || higher.isFaulty,
    isReset: lower.isReset,
    lower: [lower.last, ...(higher.lower ?? [])],
    faults,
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
export function finalValue(flag: Flag, setting: Setting, faults: Faults<Fault>): unknown {
  const { value, last } = setting;
  if (setting.faults) faults.addAll(setting.faults);
  const isCounted =
    flag.shape.gives === "list" && last.form !== "negated" && flag.shape.effect !== "repeat";
  return (!isCounted || checkLength(flag, value, last, faults)) && !setting.isFaulty
    ? value
    : undefined;
}
