import { valueOf } from "../../runtime/bind";
import { ownValue } from "../../runtime/elements";
import { processVariable } from "../../runtime/host";
import { Report } from "../../runtime/issue";
import { parsableText } from "../../types/text-of";
import type { Sources } from "../define/definition";
import type { Flag } from "../define/flag";
import { badLength, badValue, type Origin } from "./flag-issues";
import { elementOf, recordOf } from "./flag-values";

/** What the environment or the config holds for a flag. */
export interface Supplied extends Origin {
  readonly given: unknown;
  /** In a config file, the `location` of each element. */
  readonly locations?: readonly string[];
}

/** An empty variable is absent for a type that refuses empty text. */
export function fromEnvironment(
  flag: Flag,
  name: string,
  env: Sources["env"],
): Supplied | undefined {
  const given = env ? ownValue(env, name) : processVariable(name);
  if (given === undefined) return undefined;
  const supplied = { source: "env", given } as const;
  if (given !== "") return supplied;
  const trial = new Report();
  convertSupplied(flag, supplied, trial);
  return trial.failed ? undefined : supplied;
}

/** Checks a supplied value by the flag's type. */
export function convertSupplied(flag: Flag, supplied: Supplied, report: Report): unknown {
  const { given, locations } = supplied;
  const convert = (element: unknown, order: number): unknown => {
    try {
      return readElement(flag, element);
    } catch (cause) {
      const origin = { ...supplied, location: locations?.[order] ?? supplied.location };
      badValue(report, flag, element instanceof Entry ? element.value : element, origin, cause);
      return undefined;
    }
  };
  // In a config, `true` is the flag with no value.
  if (given === true && flag.bare) return convert(given, 0);
  if (!flag.slot.slice && !flag.options.keyed) return convert(given, 0);
  const elements = Array.from(elementsIn(flag, given), convert);
  if (flag.options.keyed) return recordOf(elements);
  const { length } = elements;
  if (length < flag.slot.min || length > flag.slot.max) badLength(report, flag, length, supplied);
  return elements;
}

/** A member of the record that a config gives for a keyed flag. */
class Entry {
  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {}
}

function elementsIn({ options, intake }: Flag, given: unknown): readonly unknown[] {
  if (Array.isArray(given)) return given;
  if (options.keyed && typeof given === "object" && given !== null) {
    return Object.entries(given).map(([key, value]) => new Entry(key, value));
  }
  if (typeof given !== "string") return [given];
  if (options.separator !== undefined) return given === "" ? [] : given.split(options.separator);
  return intake.least > 1 ? (given.match(/\S+/g) ?? []) : [given];
}

function readElement(flag: Flag, element: unknown): unknown {
  if (element === true && flag.bare) return flag.bare.make();
  if (element instanceof Entry)
    return [element.key, readText(flag, element.value, (text) => valueOf(flag.slot, text))];
  return readText(flag, element, (text) => elementOf(flag, text));
}

/** A switch also takes yes, no, on and off, in any case. */
function readText(flag: Flag, element: unknown, read: (text: string) => unknown): unknown {
  const { converter, bits } = flag.slot;
  const text = typeof element === "string" ? element : parsableText(converter, element, bits);
  try {
    return read(text);
  } catch (error) {
    const [, on, off] = /^(?:(yes|on|true)|(no|off|false))$/i.exec(text) ?? [];
    if (!converter.isSwitch || !(on ?? off)) throw error;
    return read(on ? "true" : "false");
  }
}
