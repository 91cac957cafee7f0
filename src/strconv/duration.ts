import { decimalOfText, roundDecimal, toDecimal } from "./decimal";
import { readDigits } from "./read-digits";
import { writePlain } from "./write-decimal";

/** Nanoseconds in each unit. */
export type DurationUnits = ReadonlyMap<string, bigint>;

const SECOND = 1_000_000_000n;
const MINUTE = 60n * SECOND;
export const HOUR = 60n * MINUTE;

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

/** The nanoseconds in a duration such as `-1h30.5m`, or undefined. The caller checks the range. */
export function readDuration(text: string, units: DurationUnits): bigint | undefined {
  const body = text.replace(/^[+-]/, "");
  if (body === "0") return 0n;
  const term = /(\d*)(?:\.(\d*))?([^\d.]*)/y;
  let total = 0n;
  do {
    const [, whole = "", fraction = "", name = ""] = term.exec(body) ?? [];
    const unit = units.get(name);
    if (unit === undefined || whole + fraction === "") return undefined;
    total += readDigits(whole, 10, false).magnitude * unit + fractionOf(unit, fraction);
  } while (term.lastIndex < body.length);
  return text.startsWith("-") ? -total : total;
}

/**
 * Exact when it comes to whole nanoseconds. Otherwise cut off after float arithmetic, as in Go,
 * where a third of an hour written to nineteen places is twenty minutes.
 */
function fractionOf(unit: bigint, fraction: string): bigint {
  const digits = fraction.slice(0, 19);
  const scale = 10n ** BigInt(digits.length);
  const product = BigInt(digits) * unit;
  if (product % scale === 0n) return product / scale;
  return BigInt(Math.trunc(Number(digits) * (Number(unit) / Number(scale))));
}

/** Go's text for a duration: `1h30m0s`, `1.5ms`. */
export function writeDuration(nanoseconds: bigint): string {
  if (nanoseconds < 0n) return `-${writeDuration(-nanoseconds)}`;
  if (nanoseconds === 0n) return "0s";
  if (nanoseconds < 1000n) return `${nanoseconds}ns`;
  if (nanoseconds < 1_000_000n) return `${shifted(nanoseconds, 3)}\u00b5s`;
  if (nanoseconds < SECOND) return `${shifted(nanoseconds, 6)}ms`;
  const hours = nanoseconds < HOUR ? "" : `${nanoseconds / HOUR}h`;
  const minutes = nanoseconds < MINUTE ? "" : `${(nanoseconds % HOUR) / MINUTE}m`;
  return `${hours}${minutes}${shifted(nanoseconds % MINUTE, 9)}s`;
}

function shifted(value: bigint, places: number): string {
  const digits = String(value);
  return writePlain(toDecimal(digits, digits.length - places), 0);
}

export function toMilliseconds(nanoseconds: bigint): number {
  return Number(`${nanoseconds}e-6`);
}

/** Works on the number's shortest digits, so 0.001 gives exactly 1000. It must be finite. */
export function toNanoseconds(milliseconds: number): bigint {
  if (milliseconds < 0) return -toNanoseconds(-milliseconds);
  const { digits, point } = decimalOfText(String(milliseconds));
  return BigInt(writePlain(roundDecimal(toDecimal(digits, point + 6), point + 6), 0));
}
