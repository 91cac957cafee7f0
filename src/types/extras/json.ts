import { decimalOfText } from "../../strconv/decimal";
import { defineType } from "..";

export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

const MAX_DEPTH = 500;

/** In valid JSON: a string with the colon that makes it a key, a number, or a bracket. */
const TOKEN = /("[^"\\]*(?:\\.[^"\\]*)*")(\s*:)?|(-?\d[\d.eE+-]*)|[[\]{}]/g;

/** Any JSON value. It refuses what `JSON.parse` would change without a word. */
export const json = defineType({
  code: "json",
  name: "JSON value",
  tsType: "Json",
  parse(text): Json {
    const value = parseSyntax(text);
    checkNothingIsLost(text);
    return value;
  },
  format: write,
});

function parseSyntax(text: string): Json {
  try {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-return -- that is what JSON.parse gives
    return JSON.parse(text);
  } catch (error) {
    // The engine's message quotes the text, so only the position is taken from it.
    const [, position] = /position (\d+)/.exec(String(error)) ?? [];
    const place = position ? `it goes wrong at character ${Number(position) + 1}; ` : "";
    // eslint-disable-next-line preserve-caught-error -- as above
    throw new Error(`${place}keys and strings need double quotes, as in '{"a": "b"}'`);
  }
}

function checkNothingIsLost(text: string): void {
  const open: Set<unknown>[] = [];
  for (const [token, string, colon, number] of text.matchAll(TOKEN)) {
    if (number !== undefined) {
      if (!isExact(number)) {
        throw new RangeError(`a number cannot hold ${number} exactly; write it as a string`);
      }
    } else if (string === undefined) {
      if (token === "]" || token === "}") open.pop();
      else if (open.push(new Set()) > MAX_DEPTH) {
        throw new RangeError(`it is nested more than ${MAX_DEPTH} deep`);
      }
    } else if (colon) {
      const key: unknown = JSON.parse(string);
      if (open.at(-1)?.has(key)) throw new Error(`the key ${string} is repeated`);
      open.at(-1)?.add(key);
    }
  }
}

/** Whether the number has the digits that were written: in its shortest form, or in full. */
function isExact(text: string): boolean {
  const value = Math.abs(Number(text));
  if (value === Infinity) return false;
  const written = significant(text);
  const forms = [value.toExponential(), value.toExponential(100)];
  // The shortest form of a large integer ends in zeros that the number does not have.
  return forms
    .slice(Number.isInteger(value) && !/[.e]/i.test(text) ? 1 : 0)
    .some((form) => significant(form) === written);
}

function significant(text: string): string {
  const { digits, point } = decimalOfText(text.replace(/^-/, ""));
  return `${digits}e${point}`;
}

/** Unlike `JSON.stringify`, it keeps -0 and large integers, and refuses what JSON lacks. */
function write(value: Json): string {
  if (typeof value === "number" && Number.isFinite(value)) {
    if (Object.is(value, -0)) return "-0";
    return Number.isInteger(value) && Math.abs(value) < 1e21
      ? String(BigInt(value))
      : String(value);
  }
  if (value === null || typeof value === "string" || typeof value === "boolean") {
    return JSON.stringify(value);
  }
  if (Array.isArray(value)) return `[${Array.from(value, write).join(",")}]`;
  if (typeof value !== "object" || Object.prototype.toString.call(value) !== "[object Object]") {
    throw new TypeError("expected a value that JSON can hold");
  }
  const members = Object.entries(value).map(([key, member]) => `${write(key)}:${write(member)}`);
  return `{${members.join(",")}}`;
}
