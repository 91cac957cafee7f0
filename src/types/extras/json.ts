import { decimalOfText } from "../../strconv/decimal";
import { defineType } from "..";

/** Any value that JSON can represent. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 500;

/**
 * Finds the strings, numbers and brackets in valid JSON. Group 1 is a string. Group 2 is the colon
 * after that string, which makes it an object's key. Group 3 is a number.
 */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|(-?\d[\d.eE+-]*)|[[\]{}]/g;

/**
 * The type `json`: any JSON value. Unlike `JSON.parse`, it rejects text that would silently lose
 * data: a repeated key, or a number such as `9007199254740993` that would be rounded.
 *
 * `argform/extras` exports this type on its own: the ready-made sets `builtins` and `extras` do not
 * include it. To use it, pass `builtins.with(json)` as the `types` option. If you also need the
 * types in `extras`, such as `dur` and `url`, pass `extras.with(json)`.
 */
export const json = defineType({
  code: "json",
  name: "JSON value",
  tsType: "Json",
  parse(text): Json {
    const value = parseSyntax(text);
    checkNothingIsLost(text);
    return value;
  },
  format: writeJson,
});

function parseSyntax(text: string): Json {
  try {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- that is what JSON.parse gives
    return JSON.parse(text);
  } catch (error) {
    // The engine's message quotes the text, which may be a secret, so only the position is used.
    const [, position] = /position (\d+)/.exec(String(error)) ?? [];
    const location = position ? `it goes wrong at character ${Number(position) + 1}; ` : "";
    // eslint-disable-next-line preserve-caught-error -- the caught error quotes the text
    throw new Error(`${location}keys and strings need double quotes, as in '{"a": "b"}'`);
  }
}

/** Throws if valid JSON has a repeated key, a number that would be rounded, or too deep nesting. */
function checkNothingIsLost(text: string): void {
  // The keys seen so far, with one set for each bracket that is still open.
  const openKeySets: Set<unknown>[] = [];
  for (const [token, string, colon, number] of text.matchAll(TOKEN)) {
    if (number !== undefined) {
      if (!isExact(number)) {
        throw new RangeError(`a number cannot hold ${number} exactly; write it as a string`);
      }
    } else if (string === undefined) {
      if (token === "]" || token === "}") openKeySets.pop();
      else if (openKeySets.push(new Set()) > MAX_DEPTH) {
        throw new RangeError(`it is nested more than ${MAX_DEPTH} deep`);
      }
    } else if (colon) {
      const key: unknown = JSON.parse(string);
      if (openKeySets.at(-1)?.has(key)) throw new Error(`the key ${string} is repeated`);
      openKeySets.at(-1)?.add(key);
    }
  }
}

/**
 * Whether the JSON number in `text` can be parsed without losing digits. That is so in two cases:
 *
 * - The parsed number is exactly what was written, as it is for `0.5` and `42`.
 * - JavaScript prints the parsed number as the decimal that was written. `0.1` is stored as
 *   0.10000000000000000555..., but prints as 0.1. This case does not apply to an integer that is
 *   written with no decimal point or exponent.
 */
function isExact(text: string): boolean {
  const value = Math.abs(Number(text));
  if (value === Infinity) return false;
  const written = normalizeDecimal(text);
  if (written === normalizeDecimal(value.toExponential(100))) return true;
  // A plain integer must be stored exactly, even if it prints back unchanged. For example, the text
  // 1152921504606847000 is stored as 1152921504606846976, which is 24 less than what was written.
  // JavaScript still prints that number as 1152921504606847000, which would hide the loss.
  const isPlainInteger = Number.isInteger(value) && !/[.e]/i.test(text);
  return !isPlainInteger && written === normalizeDecimal(value.toExponential());
}

/** Returns the same string for all ways to write a magnitude, such as `1.50` and `15e-1`. */
function normalizeDecimal(text: string): string {
  const { digits, point } = decimalOfText(text.replace(/^-/, ""));
  return `${digits}e${point}`;
}

/**
 * Writes a value as JSON. Unlike `JSON.stringify`, this keeps -0 and the exact digits of large
 * integers, and throws for values that JSON cannot represent, such as NaN.
 */
function writeJson(value: Json): string {
  if (typeof value === "number" && Number.isFinite(value)) {
    if (Object.is(value, -0)) return "-0";
    return Number.isInteger(value) && Math.abs(value) < 1e21
      ? String(BigInt(value))
      : String(value);
  }
  if (value === null || typeof value === "string" || typeof value === "boolean") {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${Array.from(value, writeJson).join(",")}]`;
  if (typeof value !== "object" || Object.prototype.toString.call(value) !== "[object Object]") {
    throw new TypeError("expected a value that JSON can hold");
  }
  const members = Object.entries(value).map(
    ([key, member]) => `${writeJson(key)}:${writeJson(member)}`,
  );
  return `{${members.join(",")}}`;
}
