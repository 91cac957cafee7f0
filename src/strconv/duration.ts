// Converts between the text of a duration and a number of nanoseconds. The syntax is that of the Go
// language's `time` package: one or more numbers, each with a unit, as in `1h30m` or `1.5ms`.

import { decimalOfText, roundDecimal, toDecimal } from "./decimal";
import { readDigits } from "./read-digits";
import { writePlain } from "./write-decimal";

/** Maps the suffix of each unit, such as `ms`, to its length in nanoseconds. */
export type DurationUnits = ReadonlyMap<string, bigint>;

const SECOND = 1_000_000_000n;
const MINUTE = 60n * SECOND;
/** One hour, in nanoseconds. */
export const HOUR = 60n * MINUTE;

/** The units that Go accepts. Microseconds may use `u`, the micro sign or the Greek letter mu. */
export const GO_UNITS: DurationUnits = new Map([
  ["ns", 1n],
  ["us", 1000n],
  ["\u00b5s", 1000n],
  ["\u03bcs", 1000n],
  ["ms", 1_000_000n],
  ["s", SECOND],
  ["m", MINUTE],
  ["h", HOUR],
]);

/**
 * Parses a duration such as `-1h30.5m` into nanoseconds. Returns undefined for invalid text. The
 * result may exceed 64 bits, so the caller must check the range.
 */
export function readDuration(text: string, units: DurationUnits): bigint | undefined {
  const body = text.replace(/^[+-]/, "");
  if (body === "0") return 0n;
  const term = /(\d*)(?:\.(\d*))?([^\d.]*)/y;
  let total = 0n;
  do {
    const [, whole = "", fraction = "", name = ""] = term.exec(body) ?? [];
    const unit = units.get(name);
    if (unit === undefined || whole + fraction === "") return undefined;
    total += readDigits(whole, 10, false).magnitude * unit + fractionToNanoseconds(unit, fraction);
  } while (term.lastIndex < body.length);
  return text.startsWith("-") ? -total : total;
}

/**
 * Converts the digits after a decimal point to nanoseconds. For the `.5` in `1.5s`, `fraction` is
 * `"5"`, `unit` is one second, and the result is 500,000,000.
 *
 * If the result is a whole number of nanoseconds, it is computed exactly. Otherwise it is computed
 * with floats and then truncated, so that it matches Go's result. For example, floats round
 * `0.3333333333333333333h` up to exactly 20 minutes, where exact arithmetic would give 1 ns less.
 */
function fractionToNanoseconds(unit: bigint, fraction: string): bigint {
  const digits = fraction.slice(0, 19);
  const scale = 10n ** BigInt(digits.length);
  const product = BigInt(digits) * unit;
  if (product % scale === 0n) return product / scale;
  return BigInt(Math.trunc(Number(digits) * (Number(unit) / Number(scale))));
}

/** Formats a duration as Go prints it, such as `1h30m0s` or `1.5ms`. */
export function writeDuration(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${writeDuration(-nanoseconds)}`;
  if (nanoseconds === 0n) return "0s";
  if (nanoseconds < 1000n) return `${nanoseconds}ns`;
  if (nanoseconds < 1_000_000n) return `${divideByPowerOfTen(nanoseconds, 3)}\u00b5s`;
  if (nanoseconds < SECOND) return `${divideByPowerOfTen(nanoseconds, 6)}ms`;
  const hours = nanoseconds < HOUR ? "" : `${nanoseconds / HOUR}h`;
  const minutes = nanoseconds < MINUTE ? "" : `${(nanoseconds % HOUR) / MINUTE}m`;
  return `${hours}${minutes}${divideByPowerOfTen(nanoseconds % MINUTE, 9)}s`;
}

/** Formats `value / 10 ** exponent` exactly: 1500 with an exponent of 3 gives `1.5`. */
function divideByPowerOfTen(value: bigint, exponent: number): string {
  const digits = String(value);
  return writePlain(toDecimal(digits, digits.length - exponent), 0);
}

/** Converts nanoseconds to the nearest `number` of milliseconds, which may have a fraction. */
export function toMilliseconds(nanoseconds: bigint): number {
  return Number(`${nanoseconds}e-6`);
}

/**
 * Converts finite milliseconds to the nearest nanosecond. It shifts the point in the number's
 * printed digits, so 0.001 gives exactly 1000, with no float error.
 */
export function toNanoseconds(milliseconds: number): bigint {
  if (milliseconds < 0) return -toNanoseconds(-milliseconds);
  const { digits, point } = decimalOfText(String(milliseconds));
  return BigInt(writePlain(roundDecimal(toDecimal(digits, point + 6), point + 6), 0));
}
