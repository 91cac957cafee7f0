import { textsOf } from "../../runtime/arg-list";
import { valueOf } from "../../runtime/bind";
import { checkConstraint } from "../../runtime/constraint";
import { elementsOf } from "../../runtime/elements";
import type { Slot } from "../../runtime/slot";
import { readThrown, showValue } from "../../runtime/value-issue";
import { bool } from "../../types/builtins/bool";
import { parsableText, textOf } from "../../types/text-of";
import { refuse } from "./check-definition";
import type { FlagDefinition } from "./definition";
import type { Shape } from "./shape";

/** A value that the author gave: a default, or what a bare flag stands for. */
export interface Preset {
  /** Gives the value, anew each time if a caller could change it. Only a volatile type throws. */
  readonly make: () => unknown;
  /** The value as help shows it. */
  readonly texts: () => readonly string[];
}

export const NULL: Preset = { make: () => null, texts: () => [] };
export const BARE_TRUE: Preset = { make: () => true, texts: () => [] };
const NO_ENTRIES: Preset = { make: () => ({}), texts: () => [] };
const FALSE: Preset = { make: () => false, texts: () => ["false"] };

/** What a flag is when no source has it. */
export function defaultOf(
  place: string,
  slot: Slot,
  shape: Shape,
  definition: FlagDefinition,
): Preset | undefined {
  if (definition.default !== undefined || slot.fallback !== undefined)
    return givenDefault(place, slot, definition);
  if (definition.keyed && !definition.required) return NO_ENTRIES;
  if (definition.required || shape.least > 0) return undefined;
  if (slot.converter === bool && !slot.pointer) return FALSE;
  const off = offText(shape);
  return checked(place, "default", slot, off, definition, fromText);
}

function givenDefault(place: string, slot: Slot, definition: FlagDefinition): Preset {
  const { default: given, required, keyed } = definition;
  if (required) refuse(place, "a required flag has no default");
  if (slot.fallback !== undefined) {
    if (given !== undefined) refuse(place, "it has a default in its type and another as an option");
    return fromText(slot, slot.fallback);
  }
  if (given === null) return nullOf(slot);
  return checked(place, "default", slot, given, definition, keyed ? fromRecord : fromValue);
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

export function bareOf(place: string, slot: Slot, definition: FlagDefinition): Preset {
  const { bare } = definition;
  return bare === true
    ? BARE_TRUE
    : checked(place, "bare value", slot, bare, definition, fromValue);
}

/** The text that turns a switch off, or sets a count back. */
export function offText({ effect }: Shape): string {
  return effect === "count" ? "0" : "false";
}

function checked<Given>(
  place: string,
  role: string,
  slot: Slot,
  given: Given,
  { secret }: FlagDefinition,
  build: (slot: Slot, given: Given) => Preset,
): Preset {
  try {
    return build(slot, given);
  } catch (cause) {
    const { name, range } = slot.converter;
    if (secret) refuse(place, `the ${role} is not a valid ${name}`);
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

function fromRecord(slot: Slot, record: unknown): Preset {
  if (typeof record !== "object" || record === null || Array.isArray(record)) {
    throw new TypeError("expected a record of such values");
  }
  const entries = Object.entries(record).map(([key, value]) => ({
    key,
    ...fromValue(slot, value),
  }));
  return {
    make: () => Object.fromEntries(entries.map(({ key, make }) => [key, make()])),
    texts: () => entries.map(({ key, texts }) => `${key}=${texts().join("")}`),
  };
}

function fromText(slot: Slot, text: string): Preset {
  return fromTexts(slot, [text]);
}

function fromTexts(slot: Slot, given: readonly string[]): Preset {
  const texts = (): readonly string[] => given;
  const make = (): unknown =>
    slot.slice ? given.map((text) => valueOf(slot, text)) : valueOf(slot, given[0]);
  if (slot.converter.volatile) return { make, texts };
  const value = make();
  return { make: typeof value === "object" ? make : () => value, texts };
}
