import { textsOf } from "../../runtime/arg-list";
import { valueOf } from "../../runtime/bind";
import { checkConstraint } from "../../runtime/constraint";
import { elementsOf } from "../../runtime/elements";
import type { Slot } from "../../runtime/slot";
import { readThrown, showValue } from "../../runtime/value-issue";
import { bool } from "../../types/builtins/bool";
import { parsableText, textOf } from "../../types/text-of";
import { refuse } from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { FlagDefinition } from "../options/definition";
import type { Shape } from "./shape";

/** A value that the author gave: a default, or what a bare flag or a negation stands for. */
export interface Preset {
  /** Gives the value, anew each time if a caller could change it. Only a volatile type throws. */
  readonly make: () => unknown;
  /** The value as help shows it. */
  readonly texts: () => readonly string[];
}

/** What a preset is checked against. */
export interface Owner {
  readonly slot: Slot;
  readonly shape: Shape;
  readonly options: FlagDefinition;
}

export const NULL: Preset = { make: () => null, texts: () => [] };
export const BARE_TRUE: Preset = { make: () => true, texts: () => [] };
export const FALSE: Preset = { make: () => false, texts: () => ["false"] };
export const NO_ELEMENTS: Preset = { make: () => [], texts: () => [] };
const NO_ENTRIES: Preset = { make: () => ({}), texts: () => [] };

/** What a flag is when no source has it. */
export function defaultOf(place: string, flag: Owner): Preset | undefined {
  const { slot, shape, options } = flag;
  const { default: given, required } = options;
  if (given !== undefined || slot.fallback !== undefined) {
    if (required) refuse(place, adviceFor("requiredDefault"));
    if (slot.fallback === undefined)
      return given === null ? nullOf(slot) : presetOf(place, "default", flag, given);
    if (given !== undefined) refuse(place, adviceFor("twoDefaults"));
    return fromTexts(slot, [slot.fallback]);
  }
  if (required) return undefined;
  if (shape.least > 0) return options.keyed ? NO_ENTRIES : options.repeat ? NO_ELEMENTS : undefined;
  if (slot.converter === bool && !slot.pointer) return FALSE;
  const off = offText(shape);
  return checked(place, "default", flag, off, () => fromTexts(slot, [off]));
}

/** A whole value of the flag. */
export function presetOf(place: string, role: string, flag: Owner, given: unknown): Preset {
  const { slot, shape, options } = flag;
  const one = (value: unknown): Preset =>
    value === true && options.bare === true ? BARE_TRUE : fromValue(slot, value);
  return checked(place, role, flag, given, () => {
    if (shape.gives === "record") return fromRecord(given, one);
    return shape.effect === "repeat" ? fromList(given, one) : fromValue(slot, given);
  });
}

/** What one use with no word gives, or for a keyed flag one key. */
export function bareOf(place: string, flag: Owner): Preset {
  const { bare } = flag.options;
  return bare === true
    ? BARE_TRUE
    : checked(place, "bare value", flag, bare, () => fromValue(flag.slot, bare));
}

/** A negation may empty a list whose type wants elements. */
export function negatedOf(place: string, flag: Owner): Preset {
  const { negated } = flag.options;
  if (negated === false || negated === null) return negated === null ? NULL : FALSE;
  const isEmptied =
    Array.isArray(negated) && negated.length === 0 && flag.slot.specifier.count?.ranged;
  return isEmptied ? NO_ELEMENTS : presetOf(place, "negated value", flag, negated);
}

/** Where `null` is a value of the type, it stays one, with its text. */
function nullOf(slot: Slot): Preset {
  try {
    const preset = fromValue(slot, null);
    return preset.make() === null ? preset : NULL;
  } catch {
    return NULL;
  }
}

/** The text that turns a switch off, or sets a count back. */
export function offText({ effect }: Shape): string {
  return effect === "count" ? "0" : "false";
}

function checked(
  place: string,
  role: string,
  { slot, options }: Owner,
  given: unknown,
  build: () => Preset,
): Preset {
  try {
    return build();
  } catch (cause) {
    const { name, range } = slot.converter;
    if (options.secret) refuse(place, `the ${role} is not a valid ${name}`);
    const reason = readThrown(cause).reason || `the range is ${range ?? "smaller"}`;
    return refuse(
      place,
      `the ${role}, ${showValue(given)}, is not a valid ${name}: ${reason}`,
      cause,
    );
  }
}

function fromValue(slot: Slot, value: unknown): Preset {
  const { converter, bits } = slot;
  const elements = elementsOf(slot, value);
  if (converter.format) {
    const write = converter.volatile ? textOf : parsableText;
    return fromTexts(
      slot,
      elements.map((element) => write(converter, element, bits)),
    );
  }
  // With no way back to text, only the shape and a constraint can be checked.
  for (const element of elements) checkConstraint(converter, element);
  const make = (): unknown => {
    const values = elements.map((element) => (slot.pointer ? { value: element } : element));
    return slot.slice ? values : values[0];
  };
  return { make, texts: () => textsOf(slot, make()) };
}

function fromList(list: unknown, one: (value: unknown) => Preset): Preset {
  if (!Array.isArray(list)) throw new TypeError("expected a list of such values");
  const elements = Array.from(list, one);
  return {
    make: () => elements.map(({ make }) => make()),
    texts: () => elements.map(({ texts }) => texts().join(" ")),
  };
}

function fromRecord(record: unknown, one: (value: unknown) => Preset): Preset {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new TypeError("expected a record of such values");
  }
  const entries = Object.entries(record).map(([key, value]) => ({
    key,
    ...one(value),
  }));
  return {
    make: () => Object.fromEntries(entries.map(({ key, make }) => [key, make()])),
    texts: () => entries.map(({ key, texts }) => [key, ...texts()].join("=")),
  };
}

function fromTexts(slot: Slot, given: readonly string[]): Preset {
  const texts = (): readonly string[] => given;
  const make = (): unknown =>
    slot.slice ? given.map((text) => valueOf(slot, text)) : valueOf(slot, given[0]);
  if (slot.converter.volatile) return { make, texts };
  const value = make();
  return { make: typeof value === "object" ? make : () => value, texts };
}
