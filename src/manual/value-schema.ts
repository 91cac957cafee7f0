// Builds the JSON Schemas that describe what a config file may give as one value of a flag's type.
// For example, the type `ui8` accepts an integer from 0 to 255, or a string that looks like an
// integer. The string is allowed because argform takes the text of each value in the file, and
// parses it as it would an argument. So `"80"` is valid for a number flag, and `80` is valid for a
// string flag.
//
// A `Slot` is a parsed type string, such as `i(1..10)`. Its `specifier` is the syntax tree of that
// string, and its `converter` is the object that parses values of the type.

import type { Slot } from "../runtime/slot";

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

/** Matches the strings that a config file may give for a boolean flag. */
const BOOLEAN_TEXT =
  "^(?:[01tfTF]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff])$";
/**
 * `INTEGER_TEXT` and `FLOAT_TEXT` check a number that is written as a string, such as `"0x10"`.
 * They are loose: they match every valid number, and reject most other strings.
 */
const INTEGER_TEXT = "^[-+]?[0-9][0-9a-fA-FoOxX_]*$";
const FLOAT_TEXT = "^[-+]?[0-9.iInN]";
const MAX_FLOAT32 = 3.4028234663852886e38;

// A boolean flag's value in a config file: a boolean, a string such as "yes", or 0 or 1.
export const BOOLEAN_SCHEMAS: readonly Schema[] = [
  { type: "boolean" },
  { type: "string", pattern: BOOLEAN_TEXT },
  { type: "integer", minimum: 0, maximum: 1 },
];
// Together these accept any string, number or boolean. They are used for a type whose valid values
// the schema does not describe, such as a string or a custom type.
export const ANY_SCALAR_SCHEMAS: readonly Schema[] = [
  { type: "string" },
  { type: "number" },
  { type: "boolean" },
];

/** Returns the schemas for one value of a type. A valid value matches at least one of them. */
export function valueSchemas(slot: Slot): readonly Schema[] {
  const { converter } = slot;
  // `isSwitch` marks a boolean type.
  if (converter.isSwitch) return BOOLEAN_SCHEMAS;
  if (converter.tsType === "Json") return [{}];
  if (converter.choices) return choiceSchemas(slot, converter.choices);
  const type = jsonNumberType(slot);
  if (!type) return ANY_SCALAR_SCHEMAS;
  return [
    { type, ...numberLimits(slot, ...numberRange(slot)) },
    { type: "string", pattern: type === "integer" ? INTEGER_TEXT : FLOAT_TEXT },
  ];
}

/** The JSON Schema type of a built-in number type, or undefined for any other type. */
export function jsonNumberType({ specifier }: Slot): "integer" | "number" | undefined {
  const { code } = specifier.type;
  if (code === "f") return "number";
  // These are the type codes of signed integers, unsigned integers and bytes.
  return ["i", "ui", "by"].includes(code) ? "integer" : undefined;
}

/**
 * Turns the text of a choice or a default into the JSON value that a config file would have: "80"
 * becomes 80, and "true" becomes true. Other text is returned unchanged. That includes "1.0",
 * because JSON would write that number as `1`, which is a different text.
 */
export function toJsonLiteral(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/**
 * Returns the schemas for a type with a fixed list of choices, such as `s(fast|safe)`. Usually that
 * is a single `enum`, whose members editors offer as completions.
 *
 * Choices that look like numbers need more care. With the string choices `1.0` and `2.0`, a file
 * may say `1.0` without quotes, so the schema has to accept that number. But if the number were in
 * the `enum`, an editor would insert it as `1`, which is not one of the choices. So the number is
 * accepted by `{ minimum: 1, maximum: 1 }` instead, which editors do not offer.
 */
function choiceSchemas(slot: Slot, choices: readonly string[]): Schema[] {
  // A config file may write a choice as the number that it stands for, such as 16 for `0x10`, or
  // 1000 for the size `1kB`. The number is kept only if the type parses its decimal digits, such as
  // "1000", back to the same number.
  const parsedNumbers = choices
    .map((text) => parseNumber(slot, text))
    .filter((number) => Number.isFinite(number) && parseNumber(slot, String(number)) === number);
  if (isFloat32(slot)) {
    const ranges = parsedNumbers.map((number) => numberLimits(slot, number, number));
    return [
      { enum: [...new Set([...choices, ...choices.map(toJsonLiteral)])] },
      ...ranges.map((limits) => ({ type: "number", ...limits })),
    ];
  }
  const offered = new Set([...choices, ...choices.map(toJsonLiteral), ...parsedNumbers]);
  const otherNumbers = new Set(
    choices.map(Number).filter((number) => Number.isFinite(number) && !offered.has(number)),
  );
  return [
    { enum: [...offered] },
    ...Array.from(otherNumbers, (number) => ({ type: "number", minimum: number, maximum: number })),
  ];
}

/** Returns NaN if the type refuses the text, or if its values are not numbers. */
function parseNumber({ converter, bits }: Slot, text: string): number {
  try {
    const value = converter.parse(text, bits);
    return typeof value === "number" || typeof value === "bigint" ? Number(value) : NaN;
  } catch {
    return NaN;
  }
}

/**
 * Returns the lowest and highest value of a number type. These are the bounds that the author
 * wrote, as in `i(1..10)`, or else the limits of the type itself.
 */
function numberRange(slot: Slot): [min: number, max: number] {
  const { constraint } = slot.specifier;
  const bounds = constraint?.kind === "bounds" ? constraint : undefined;
  const [typeMin, typeMax] = typeRange(slot);
  return [
    bounds?.min ? Math.max(parseNumber(slot, bounds.min.text), typeMin) : typeMin,
    bounds?.max ? Math.min(parseNumber(slot, bounds.max.text), typeMax) : typeMax,
  ];
}

function typeRange(slot: Slot): [min: number, max: number] {
  if (isFloat32(slot)) return [-MAX_FLOAT32, MAX_FLOAT32];
  // An integer type's limits are read from its `range`, a description such as "0 to 255".
  const integerRange = /^(-?\d+) to (\d+)(?:,|$)/.exec(slot.converter.range ?? "");
  return integerRange && jsonNumberType(slot) === "integer"
    ? [Number(integerRange[1]), Number(integerRange[2])]
    : [-Infinity, Infinity];
}

/**
 * Returns the `minimum` and `maximum` keywords for a range of values.
 *
 * The type `f32` rounds a number to a float32 before it checks the bounds. Its limits are therefore
 * widened to include every number that rounds into the range. Otherwise the schema for
 * `f32(0.1..1)` would refuse 0.1, which is slightly less than the nearest float32.
 */
function numberLimits(slot: Slot, min: number, max: number): Schema {
  const minimum = isFloat32(slot) ? float32RoundingLimit(min, -1) : min;
  const maximum = isFloat32(slot) ? float32RoundingLimit(max, 1) : max;
  return {
    ...(Number.isFinite(minimum) && { minimum }),
    ...(Number.isFinite(maximum) && { maximum }),
  };
}

/**
 * Returns the point at which numbers stop rounding to the float32 `value`. That point is halfway to
 * the next float32, which is above `value` if `direction` is 1, and below it if `direction` is -1.
 */
function float32RoundingLimit(value: number, direction: 1 | -1): number {
  // A float32 has 23 bits after its leading one, and its lowest exponent is -126.
  const exponent = Math.max(Math.floor(Math.log2(Math.abs(value))), -126);
  const step = direction * 2 ** (exponent - 23);
  // Going from a power of two towards zero, the next float32 is only half a step away.
  const isHalfStep = Math.fround(value + step / 2) === value + step / 2;
  return value + step / (isHalfStep ? 4 : 2);
}

function isFloat32({ specifier, bits }: Slot): boolean {
  return specifier.type.code === "f" && bits === 32;
}
