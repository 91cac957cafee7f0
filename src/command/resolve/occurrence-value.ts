// Converts one occurrence, which is one appearance of a flag, to a value: `--port 80` gives the
// number 80. Values from the environment and from configs arrive here as occurrences too.
//
// The conversion depends on two properties of the flag:
//
// - `flag.slot` is the flag's parsed `type` option, with the converter that parses one value.
// - `flag.shape` says how many arguments the flag takes, and whether they become one value, a list
//   or a record.

import { parseSlotValue } from "../../runtime/bind";
import type { ErrorList } from "../../runtime/issue";
import { markAsFullReason } from "../../runtime/full-reason";
import type { Environment } from "../../types/plugin";
import { parsableText } from "../../types/format-value";
import type { Flag } from "../compile/flag";
import { negationText, type Preset } from "../compile/presets";
import { splitAtSeparator } from "../compile/shape";
import type { Occurrence, Origin } from "../scan/occurrence";
import type { ParseError } from "./parse-error";

/**
 * One entry for a keyed flag. A flag with `keyed: true` collects a record, so
 * `--limit a=1 --limit b=2` gives `{ a: 1, b: 2 }`. An entry comes from such a `key=value` text, or
 * from a property of an object in a config.
 */
export class KeyedEntry {
  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {}
}

/** The explanation in the error for an entry such as `=1` or `a`, which lacks a key or the `=`. */
export const INVALID_ENTRY_REASON = "not of the form key=value";

/**
 * The error list and the environment for a conversion. Callers usually pass the state of the whole
 * parse (`ParseState` in fold.ts), which extends this interface.
 */
export interface ConversionContext {
  /** Collects the errors. */
  readonly errors: ErrorList<ParseError>;
  /** The environment variables that the caller passed. A path type reads `HOME` to expand `~`. */
  readonly env?: Environment;
}

/**
 * Converts one occurrence of a flag to a value, and adds any errors to `conversion`. `earlier` is
 * the flag's value before this occurrence. It is used only for a flag that counts, as in `-vvv`.
 */
export function valueOfOccurrence(
  occurrence: Occurrence,
  earlier: unknown,
  conversion: ConversionContext,
): unknown {
  const { flag, form } = occurrence;
  const { shape } = flag;
  if (form === "invalid") return undefined;
  if (typeof form === "object") return presetValue(form, occurrence, conversion);
  if (form === "negated") {
    if (flag.negated) return presetValue(flag.negated, occurrence, conversion);
    return convertElement(occurrence, negationText(shape), 0, conversion);
  }
  if (form === "bare" && shape.minArguments === 0) {
    const text = shape.effect === "count" ? String(countSoFar(flag, earlier) + 1) : "true";
    return convertElement(occurrence, text, 0, conversion);
  }
  const value =
    form === "bare" && flag.bare
      ? presetValue(flag.bare, occurrence, conversion)
      : convertArguments(occurrence, conversion);
  if (shape.effect !== "repeat") return value;
  checkLength(flag, value, occurrence, conversion.errors);
  return [value];
}

function countSoFar({ defaultValue }: Flag, earlier: unknown): number {
  return Number((earlier === undefined ? defaultValue?.create() : earlier) ?? 0);
}

/** Adds an error and returns `false` if `value` is a list whose length the flag's type forbids. */
export function checkLength(
  flag: Flag,
  value: unknown,
  origin: Origin,
  errors: ErrorList<ParseError>,
): boolean {
  if (flag.shape.produces !== "list" || !Array.isArray(value)) return true;
  const { length } = value;
  const fits = length >= flag.slot.min && length <= flag.slot.max;
  if (!fits) errors.add({ kind: "length", flag, origin, length });
  return fits;
}

/**
 * Returns the value of a preset, which is a value that the author wrote in the definition, such as
 * a default. Most presets were validated when the flag was defined. A type that depends on the
 * outside world can still add an error here: a default path may name a missing file.
 */
export function presetValue(
  preset: Preset,
  origin: Origin & Pick<Occurrence, "flag">,
  conversion: ConversionContext,
): unknown {
  try {
    return preset.create(conversion.env);
  } catch (cause) {
    const given = preset.texts().join(" ");
    conversion.errors.add({ kind: "value", flag: origin.flag, origin, given, cause });
    return undefined;
  }
}

/** Converts the arguments of one occurrence to a single value, a list or a record. */
function convertArguments(occurrence: Occurrence, conversion: ConversionContext): unknown {
  const { produces } = occurrence.flag.shape;
  if (produces === "value") return convertElement(occurrence, occurrence.args[0], 0, conversion);
  const elements = convertElements(occurrence, conversion);
  if (produces === "list") return elements;
  return Object.fromEntries(
    elements.filter((entry): entry is [string, unknown] => Array.isArray(entry)),
  );
}

/** Converts every element of a list or record. With a `separator`, `a,b` holds two elements. */
function convertElements(occurrence: Occurrence, conversion: ConversionContext): unknown[] {
  const { flag, form, args } = occurrence;
  const elements: unknown[] = [];
  args.forEach((argument, position) => {
    const parts = form === "arguments" ? splitAtSeparator(flag.options, argument) : [argument];
    for (const part of parts) elements.push(convertElement(occurrence, part, position, conversion));
  });
  return elements;
}

/**
 * Converts one element, which came from `occurrence.args[position]`. For a keyed flag the result is
 * `[key, value]`. If the element is invalid, this adds an error and returns `undefined`.
 */
function convertElement(
  occurrence: Occurrence,
  element: unknown,
  position: number,
  conversion: ConversionContext,
): unknown {
  const { flag } = occurrence;
  try {
    return flag.shape.produces === "record"
      ? convertEntry(occurrence, element, conversion)
      : convertWithType(occurrence, element, conversion);
  } catch (cause) {
    const given = element instanceof KeyedEntry ? element.value : element;
    conversion.errors.add({
      kind: "value",
      flag,
      origin: originOfArgument(occurrence, position),
      given,
      cause,
    });
    return undefined;
  }
}

/**
 * Returns the location of `occurrence.args[position]`, so that an error message can point to the
 * invalid value rather than to the flag's name.
 */
function originOfArgument(occurrence: Occurrence, position: number): Origin {
  const { args, firstArgIndex, locations } = occurrence;
  const isInArgv = firstArgIndex !== undefined && args.length > 0;
  return {
    ...occurrence,
    index: isInArgv ? firstArgIndex + position : occurrence.index,
    location: locations?.[position] ?? occurrence.location,
    shorthand: undefined,
  };
}

function convertEntry(
  occurrence: Occurrence,
  element: unknown,
  conversion: ConversionContext,
): [string, unknown] {
  const { valueForKeyAlone, slot } = occurrence.flag;
  const { key, value } =
    element instanceof KeyedEntry ? element : splitEntry(element, occurrence.flag);
  // Some flags accept a key alone, which argv writes as `-D debug` and a config as
  // `{ debug: true }`. In both cases, `valueForKeyAlone` creates the value.
  //
  // If the values of the record are booleans (`isSwitch`), `{ debug: true }` is not a key alone. It
  // is an ordinary entry with the value `true`.
  const hasNoValue = value === undefined || (value === true && !slot.converter.isSwitch);
  if (valueForKeyAlone && hasNoValue) return [key, valueForKeyAlone.create(conversion.env)];
  return [key, convertWithType(occurrence, value, conversion)];
}

function splitEntry(text: unknown, { valueForKeyAlone }: Flag): KeyedEntry {
  if (typeof text === "string" && text !== "") {
    const equals = text.indexOf("=");
    if (equals > 0) return new KeyedEntry(text.slice(0, equals), text.slice(equals + 1));
    if (equals < 0 && valueForKeyAlone) return new KeyedEntry(text, undefined);
  }
  throw markAsFullReason(new Error(INVALID_ENTRY_REASON));
}

/**
 * Parses one element with the flag's type. The environment and configs are treated more leniently
 * than argv, in two ways. They may hold a value such as the number 80 in place of text. They may
 * also write a boolean as yes, no, on or off.
 */
function convertWithType(
  { flag: { slot }, source, adapt }: Occurrence,
  element: unknown,
  { env }: ConversionContext,
): unknown {
  if (source === "argv") return parseSlotValue(slot, element, env);
  const { converter, bits } = slot;
  const text = typeof element === "string" ? element : parsableText(converter, element, bits);
  try {
    return parseSlotValue(slot, adapt ? adapt(text) : text, env);
  } catch (error) {
    if (converter.isSwitch && /^(?:yes|on|true)$/i.test(text)) return parseSlotValue(slot, "true");
    if (converter.isSwitch && /^(?:no|off|false)$/i.test(text))
      return parseSlotValue(slot, "false");
    throw error;
  }
}
