import {
  GO_UNITS,
  HOUR,
  readDuration,
  toMilliseconds,
  toNanoseconds,
  writeDuration,
} from "../../strconv/duration";
import { defineType, type Converter } from "..";

/** The nanoseconds in each unit. The units are those of the Go language, plus `d` for days. */
const UNITS = new Map([...GO_UNITS, ["d", 24n * HOUR]]);

function parseNanoseconds(text: string): bigint {
  const nanoseconds = readDuration(text, UNITS);
  if (nanoseconds === undefined) {
    const lacksUnit = text.length < 20 && /^[+-]?\d+(?:\.\d+)?$/.test(text);
    throw new Error(
      lacksUnit
        ? "it needs a unit, such as s, m, h or d"
        : "write numbers with units (ns, us, ms, s, m, h, d) and no spaces",
    );
  }
  if (BigInt.asIntN(64, nanoseconds) !== nanoseconds) {
    throw new RangeError("the limit is about 292 years");
  }
  return nanoseconds;
}

const dur64: Converter<bigint> = {
  name: "duration",
  tsType: "bigint",
  parse: parseNanoseconds,
  format(nanoseconds) {
    if (typeof nanoseconds !== "bigint") throw new TypeError("expected nanoseconds as a bigint");
    return writeDuration(nanoseconds);
  },
};

/**
 * The type `dur`: a duration such as `300ms` or `1h30m`, returned as a number of milliseconds.
 * `dur64` returns nanoseconds as a `bigint`. The units are `ns`, `us`, `ms`, `s`, `m`, `h` and `d`.
 */
export const dur = defineType({
  code: "dur",
  name: "duration",
  tsType: "number",
  parse(text) {
    const nanoseconds = parseNanoseconds(text);
    const milliseconds = toMilliseconds(nanoseconds);
    // A `number` keeps only about 15 digits, so a long duration in milliseconds may lose its last
    // nanoseconds. Below 1e9 ms (about 11 days), there are at most 9 digits before the point and 6
    // after it. Nothing can be lost then, so the check is skipped.
    if (Math.abs(milliseconds) >= 1e9 && toNanoseconds(milliseconds) !== nanoseconds) {
      throw new RangeError("a number of milliseconds cannot hold it exactly; that needs dur64");
    }
    return milliseconds;
  },
  format(milliseconds) {
    const nanoseconds = Number.isFinite(milliseconds) ? toNanoseconds(milliseconds) : undefined;
    if (nanoseconds === undefined || toMilliseconds(nanoseconds) !== milliseconds) {
      throw new TypeError("expected a number of milliseconds with at most six decimals");
    }
    return writeDuration(nanoseconds);
  },
  sizes: { 64: dur64 },
});
