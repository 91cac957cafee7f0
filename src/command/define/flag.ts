import { valueOf } from "../../runtime/bind";
import { elementsOf } from "../../runtime/elements";
import { FormatError } from "../../runtime/errors";
import { flagTypeIssues } from "../../runtime/flag-type";
import { planFor } from "../../runtime/plan";
import type { Slot, Types } from "../../runtime/slot";
import { parsableTexts } from "../../runtime/stringify";
import { readThrown, showValue } from "../../runtime/value-issue";
import { checkOptions, FLAG_OPTIONS, isName, refuse } from "./check-definition";
import type { FlagDefinition } from "./definition";

export interface Flag {
  readonly key: string;
  /** With its dashes. */
  readonly long: string;
  readonly short: string | undefined;
  /** Where a scan keeps this flag's value. */
  readonly index: number;
  readonly slot: Slot;
  /** How many words it takes each time it is given. A switch takes none. */
  readonly words: number;
  /** Whether each use adds to the list, rather than replacing it. */
  readonly repeats: boolean;
  readonly separator: string | undefined;
  readonly env: string | undefined;
  readonly required: boolean;
  readonly help: string;
  /** Gives the default, anew each time if a caller could change it. */
  readonly makeDefault: (() => unknown) | undefined;
}

/** Throws a FormatError or a TypeError that names `owner` and the flag. */
export function compileFlag(
  owner: string,
  key: string,
  given: string | FlagDefinition,
  types: Types,
  index: number,
): Flag {
  const place = `${owner}, flag ${JSON.stringify(key)}`;
  const definition = typeof given === "string" ? { type: given } : given;
  checkOptions(place, definition, FLAG_OPTIONS);
  const { separator, env, required = false, help = "" } = definition;
  const short = definition.short ?? (key.length === 1 && /[A-Za-z]/.test(key) ? key : undefined);
  const slot = flagSlot(place, definition.type, types);

  if (!isName(key)) refuse(place, 'a key has no leading dash, no space and no "="');
  if (
    short !== undefined &&
    (short.length > 1 || !isName(short) || ".0123456789".includes(short))
  ) {
    refuse(place, "a short name is one character, and not a digit, a point or a dash");
  }
  if (separator !== undefined && (separator === "" || !slot.slice)) {
    refuse(place, 'a separator is at least one character, and needs a slice type such as "[]..s"');
  }
  if (env === "") refuse(place, "env is the name of a variable");
  if (required && definition.default !== undefined) refuse(place, "a required flag has no default");

  const isSwitch = slot.converter.isSwitch === true && !slot.slice;
  const repeats = slot.specifier.count?.ranged === true;
  const takesOneWord = repeats || separator !== undefined;
  const fallback = isSwitch && !required ? maker(slot, ["false"]) : undefined;
  return {
    key,
    long: `--${kebabCase(key)}`,
    short: short && `-${short}`,
    index,
    slot,
    words: takesOneWord ? 1 : slot.min - Number(isSwitch),
    repeats,
    separator,
    env,
    required,
    help,
    makeDefault:
      definition.default === undefined ? fallback : checkedDefault(place, slot, definition.default),
  };
}

/** `dryRun` is `dry-run`, and `useHTTPProxy` is `use-http-proxy`. One letter keeps its case. */
function kebabCase(key: string): string {
  if (key.length === 1 || key === key.toLowerCase()) return key;
  return key.replace(/(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, "-").toLowerCase();
}

function flagSlot(place: string, type: string | undefined, types: Types): Slot {
  if (type === undefined) refuse(place, 'it needs a type, such as "s"');
  const { slots } = planFor(type, types, place);
  const issues = flagTypeIssues(slots);
  if (!slots[0] || issues.length > 0) throw new FormatError(issues, type, place);
  return slots[0];
}

function checkedDefault(place: string, slot: Slot, value: unknown): () => unknown {
  try {
    if (slot.converter.format) return maker(slot, parsableTexts(slot, value));
    // With no way back to text, only the shape can be checked.
    const elements = elementsOf(slot, value);
    return () => {
      const values = elements.map((element) => (slot.pointer ? { value: element } : element));
      return slot.slice ? values : values[0];
    };
  } catch (cause) {
    const { name, range } = slot.converter;
    const reason = readThrown(cause).reason || `the range is ${range ?? "smaller"}`;
    return refuse(
      place,
      `the default, ${showValue(value)}, is not a valid ${name}: ${reason}`,
      cause,
    );
  }
}

function maker(slot: Slot, texts: readonly string[]): () => unknown {
  const make = (): unknown =>
    slot.slice ? texts.map((text) => valueOf(slot, text)) : valueOf(slot, texts[0]);
  const value = make();
  return typeof value === "object" ? make : () => value;
}
