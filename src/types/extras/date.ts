import { defineType } from "..";
// eslint-disable-next-line no-restricted-imports -- help notes have no public API; parsing does not need them
import { withHelpNote } from "../help-note";

/** Captures the year, the month, the day, and the text of the time if there is one. */
const DAY = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](.+))?$/i;
/** Captures the hour, minute, second and fraction, then the offset's sign, hour and minute. */
const TIME =
  /^(\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?))?$/i;

/**
 * Matches the start of ISO 8601 without separators, such as `20260304T153000Z`. The time is
 * required, because eight digits alone could be any number.
 */
const COMPACT = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)?(\d\d)?(?![\d:])/i;

/** Rewrites `20260304T1530` as `2026-03-04T15:30`. Text in any other form is unchanged. */
function withSeparators(text: string): string {
  const [start, year, month, day, hour, minute, second] = COMPACT.exec(text) ?? [];
  if (start === undefined) return text;
  const time = [hour, minute, second].filter(Boolean).join(":");
  return `${year}-${month}-${day}T${time}${text.slice(start.length)}`;
}

/**
 * The type `date`: an ISO 8601 or RFC 3339 date, such as `2026-03-04` or
 * `2026-03-04T15:30:00+01:00`, returned as a `Date`. A time with no offset is UTC, and a date with
 * no time is midnight UTC. The machine's time zone is never used.
 */
export const date = defineType({
  code: "date",
  name: "date",
  tsType: "Date",
  parse: withHelpNote<Date>("UTC unless a zone is given", parseDate),
  format(value) {
    if (!(value instanceof Date)) throw new TypeError("expected a Date");
    return value.toISOString();
  },
});

function parseDate(text: string): Date {
  const [, year, month, day, time = "00:00"] = DAY.exec(withSeparators(text)) ?? [];
  const clock = TIME.exec(time);
  if (year === undefined || !clock) {
    const cause = /^\d\d?[/.-]\d\d?[/.-]\d+$/.test(text) ? "day and month are ambiguous; " : "";
    throw new Error(`${cause}write YYYY-MM-DD, or YYYY-MM-DDThh:mm:ssZ with a time`);
  }
  const value = new Date(
    startOfDay(year, Number(month), Number(day)) + millisecondsSinceMidnight(clock),
  );
  if (Number.isNaN(value.getTime())) throw new RangeError("a Date cannot hold this year");
  return value;
}

/** Returns `value`, or throws an error that names the field if the value is out of range. */
function checkField(field: string, value: number, min: number, max: number): number {
  if (value < min || value > max) throw new Error(`the ${field} goes from ${min} to ${max}`);
  return value;
}

/** Returns the timestamp of midnight UTC on a day. Throws if the calendar has no such day. */
function startOfDay(year: string, month: number, day: number): number {
  checkField("month", month, 1, 12);
  // To count the days of a month, ask for day 0 of the next month. `month` counts from 1 and
  // `Date.UTC` from 0, so passing `month` already names the next one. `Date.UTC` reads the years 0
  // to 99 as 1900 to 1999, and cannot hold very large years. Leap years repeat every 400 years, so
  // an equivalent year near 2000 is used instead.
  const days = new Date(Date.UTC(2000 + (Number(year) % 400), month, 0)).getUTCDate();
  if (day < 1 || day > days) {
    throw new Error(`month ${month} of ${year} has ${days} days, so there is no day ${day}`);
  }
  return new Date(0).setUTCFullYear(Number(year), month - 1, day);
}

/**
 * Returns the time in a match of `TIME` as milliseconds since midnight UTC. With an offset such as
 * `+01:00`, the result may be negative, or longer than a day.
 */
function millisecondsSinceMidnight(clock: RegExpExecArray): number {
  const [, hour, minute = 0, second = 0, fraction = "", sign, offsetHour = 0, offsetMinute = 0] =
    clock;
  if (/[^0]/.test(fraction.slice(3)))
    throw new Error("a Date holds nothing finer than milliseconds");
  const offset = (sign === "-" ? -1 : 1) * toMinutes(offsetHour, offsetMinute, "offset's ");
  const minutes = toMinutes(hour, minute) - offset;
  const seconds = minutes * 60 + checkField("second", Number(second), 0, 59);
  return seconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
}

function toMinutes(hour: unknown, minute: unknown, fieldPrefix = ""): number {
  const hours = checkField(`${fieldPrefix}hour`, Number(hour), 0, 23);
  return hours * 60 + checkField(`${fieldPrefix}minute`, Number(minute), 0, 59);
}
