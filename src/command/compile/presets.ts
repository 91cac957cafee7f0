import { formatSlotValues } from "../../runtime/arg-list";
import { parseSlotValue } from "../../runtime/bind";
import { checkConstraint } from "../../runtime/constraint";
import { elementsOf } from "../../runtime/elements";
import type { Slot } from "../../runtime/slot";
import { readThrown, describeValue } from "../../runtime/value-issue";
import { bool } from "../../types/builtins/bool";
import { parsableText, formatValue } from "../../types/text-of";
import { throwTypeError } from "../options/check-options";
import { adviceFor } from "../options/advice";
import type { FlagDefinition } from "../options/definition";
import type { Shape } from "./shape";

/** A value that the author gave: a default, or what a bare flag or a negation stands for. */
export interface Preset {
  /** Gives the value, anew each time if a caller could change it. Only a volatile type throws. */
  readonly create: () => unknown;
  /** The value as help shows it. */
  readonly texts: () => readonly string[];
}

/** What a preset is checked against. */
export interface Owner {
  readonly slot: Slot;
  readonly shape: Shape;
  readonly options: FlagDefinition;
}

export const NULL: Preset = { create: () => null, texts: () => [] };
export const BARE_TRUE: Preset = { create: () => true, texts: () => [] };
export const FALSE: Preset = { create: () => false, texts: () => ["false"] };
export const NO_ELEMENTS: Preset = { create: () => [], texts: () => [] };
const NO_ENTRIES: Preset = { create: () => ({}), texts: () => [] };

/** What a flag is when no source has it. */
export function defaultOf(errorPrefix: string, flag: Owner): Preset | undefined {
  const { slot, shape, options } = flag;
  const { default: given, required } = options;
  if (given !== undefined || slot.defaultText !== undefined) {
    if (required) throwTypeError(errorPrefix, adviceFor("requiredDefault"));
    if (slot.defaultText === undefined)
      return given === null ? nullOf(slot) : presetOf(errorPrefix, "default", flag, given);
    if (given !== undefined) throwTypeError(errorPrefix, adviceFor("twoDefaults"));
    return fromTexts(slot, [slot.defaultText]);
  }
  if (required) return undefined;
  if (shape.minArguments > 0)
    return options.keyed ? NO_ENTRIES : options.repeat ? NO_ELEMENTS : undefined;
  if (slot.converter === bool && !slot.pointer) return FALSE;
  const off = negationText(shape);
  return checked(errorPrefix, "default", flag, off, () => fromTexts(slot, [off]));
}

/** A whole value of the flag. */
export function presetOf(errorPrefix: string, role: string, flag: Owner, given: unknown): Preset {
  const { slot, shape, options } = flag;
  const one = (value: unknown): Preset =>
    value === true && options.bare === true ? BARE_TRUE : fromValue(slot, value);
  return checked(errorPrefix, role, flag, given, () => {
    if (shape.produces === "record") return fromRecord(given, one);
    return shape.effect === "repeat" ? fromList(given, one) : fromValue(slot, given);
  });
}

/** What one use with no word gives, or for a keyed flag one key. */
export function bareOf(errorPrefix: string, flag: Owner): Preset {
  const { bare } = flag.options;
  return bare === true
    ? BARE_TRUE
    : checked(errorPrefix, "bare value", flag, bare, () => fromValue(flag.slot, bare));
}

/** A negation may empty a list whose type wants elements. */
export function negatedOf(errorPrefix: string, flag: Owner): Preset {
  const { negated } = flag.options;
  if (negated === false || negated === null) return negated === null ? NULL : FALSE;
  const isEmptied =
    Array.isArray(negated) && negated.length === 0 && flag.slot.specifier.count?.ranged;
  return isEmptied ? NO_ELEMENTS : presetOf(errorPrefix, "negated value", flag, negated);
}

/** Where `null` is a value of the type, it stays one, with its text. */
function nullOf(slot: Slot): Preset {
  try {
    const preset = fromValue(slot, null);
    return preset.create() === null ? preset : NULL;
  } catch {
    return NULL;
  }
}

/** The text that turns a switch off, or sets a count back. */
export function negationText({ effect }: Shape): string {
  return effect === "count" ? "0" : "false";
}

function checked(
  errorPrefix: string,
  role: string,
  { slot, options }: Owner,
  given: unknown,
  build: () => Preset,
): Preset {
  try {
    return build();
  } catch (cause) {
    const { name, range } = slot.converter;
    if (options.secret) throwTypeError(errorPrefix, `the ${role} is not a valid ${name}`);
    const reason = readThrown(cause).reason || `the range is ${range ?? "smaller"}`;
    return throwTypeError(
      errorPrefix,
      `the ${role}, ${describeValue(given)}, is not a valid ${name}: ${reason}`,
      cause,
    );
  }
}

function fromValue(slot: Slot, value: unknown): Preset {
  const { converter, bits } = slot;
  const elements = elementsOf(slot, value);
  if (converter.format) {
    const write = converter.volatile ? formatValue : parsableText;
    return fromTexts(
      slot,
      elements.map((element) => write(converter, element, bits)),
    );
  }
  // With no way back to text, only the shape and a constraint can be checked.
  for (const element of elements) checkConstraint(converter, element);
  const create = (): unknown => {
    const values = elements.map((element) => (slot.pointer ? { value: element } : element));
    return slot.slice ? values : values[0];
  };
  return { create, texts: () => formatSlotValues(slot, create()) };
}

function fromList(list: unknown, one: (value: unknown) => Preset): Preset {
  if (!Array.isArray(list)) throw new TypeError("expected a list of such values");
  const elements = Array.from(list, one);
  return {
    create: () => elements.map(({ create }) => create()),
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
    create: () => Object.fromEntries(entries.map(({ key, create }) => [key, create()])),
    texts: () => entries.map(({ key, texts }) => [key, ...texts()].join("=")),
  };
}

function fromTexts(slot: Slot, given: readonly string[]): Preset {
  const texts = (): readonly string[] => given;
  const create = (): unknown =>
    slot.slice ? given.map((text) => parseSlotValue(slot, text)) : parseSlotValue(slot, given[0]);
  if (slot.converter.volatile) return { create, texts };
  const value = create();
  return { create: typeof value === "object" ? create : () => value, texts };
}
