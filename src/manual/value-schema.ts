// Describes the ways in which a config file can write one value of a type. The reader passes the text
// of every scalar to the type, so `"80"` is valid for a number, and `80` is valid for a string.
import type { Slot } from "../runtime/slot";

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

/** Matches the strings that a config file may give for a boolean flag. */
const BOOLEAN_TEXT =
  "^(?:[01tfTF]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff])$";
/** These two match every number in quotes, and they rule out most strings that are not numbers. */
const INTEGER_TEXT = "^[-+]?[0-9][0-9a-fA-FoOxX_]*$";
const FLOAT_TEXT = "^[-+]?[0-9.iInN]";
const MAX_FLOAT32 = 3.4028234663852886e38;

export const BOOLEAN: readonly Schema[] = [
  { type: "boolean" },
  { type: "string", pattern: BOOLEAN_TEXT },
  { type: "integer", minimum: 0, maximum: 1 },
];
export const ANY_SCALAR: readonly Schema[] = [
  { type: "string" },
  { type: "number" },
  { type: "boolean" },
];

/** The alternatives for one value of a type. A valid value matches at least one of them. */
export function valueSchemas(slot: Slot): readonly Schema[] {
  const { converter } = slot;
  if (converter.isSwitch) return BOOLEAN;
  if (converter.tsType === "Json") return [{}];
  if (converter.choices) return choiceSchemas(slot, converter.choices);
  const type = jsonNumberType(slot);
  if (!type) return ANY_SCALAR;
  return [
    { type, ...numberLimits(slot, ...numberRange(slot)) },
    { type: "string", pattern: type === "integer" ? INTEGER_TEXT : FLOAT_TEXT },
  ];
}

/** The JSON Schema type of a built-in number type, or undefined for any other type. */
export function jsonNumberType({ specifier }: Slot): "integer" | "number" | undefined {
  const { code } = specifier.type;
  if (code === "f") return "number";
  return ["i", "ui", "by"].includes(code) ? "integer" : undefined;
}

/** Converts "80" to 80 and "true" to true. Text that would not convert back, such as "1.0", stays. */
export function toJsonLiteral(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

/**
 * Editors offer the members of an `enum`, so it holds only values that the reader accepts as an editor
 * writes them. Other valid numbers get a range of their own. For `s(1.0|2.0)`, for example, a file may
 * say `1.0` but not `1`, and a validator cannot tell those two apart.
 */
function choiceSchemas(slot: Slot, choices: readonly string[]): Schema[] {
  // The number that a choice stands for, such as 16 for `0x10`, or 1000 for the size `1kB`.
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

/** The lowest and highest value of a number type: the author's bounds, or else the type's own. */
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
  // An integer type describes its range as "0 to 255".
  const integerRange = /^(-?\d+) to (\d+)(?:,|$)/.exec(slot.converter.range ?? "");
  return integerRange && jsonNumberType(slot) === "integer"
    ? [Number(integerRange[1]), Number(integerRange[2])]
    : [-Infinity, Infinity];
}

/**
 * The `minimum` and `maximum` keywords for a range of values. `f32` rounds a number before it checks
 * the bounds, so its limits widen to include every number that rounds into the range. Without that,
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

/** The number halfway between a float32 and the next one above it (1) or below it (-1). */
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
