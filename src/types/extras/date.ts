import { defineType } from "..";
import { withHelpNote } from "../help-note";

const DAY = /^(\d{4}|[+-]\d{6})-(\d\d)-(\d\d)(?:[T ](.+))?$/i;
const TIME =
  /^(\d\d)(?::(\d\d)(?::(\d\d)(?:[.,](\d+))?)?)?(?: ?(?:Z|UTC|([+-])(\d\d)(?::?(\d\d))?))?$/i;

/** `20260304T153000Z`. Eight digits alone could be any number, so the time must be there. */
const BASIC = /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)?(\d\d)?(?![\d:])/i;

function withSeparators(text: string): string {
  const [start, year, month, day, hour, minute, second] = BASIC.exec(text) ?? [];
  if (start === undefined) return text;
  const time = [hour, minute, second].filter(Boolean).join(":");
  return `${year}-${month}-${day}T${time}${text.slice(start.length)}`;
}

/** ISO 8601 and RFC 3339. A date alone is midnight UTC, and a time with no offset is UTC. */
export const date = defineType({
  code: "date",
  name: "date",
  tsType: "Date",
  parse: withHelpNote("UTC unless a zone is given", (text): Date => {
    const [, year, month, day, time = "00:00"] = DAY.exec(withSeparators(text)) ?? [];
    const clock = TIME.exec(time);
    if (year === undefined || !clock) {
      const cause = /^\d\d?[/.-]\d\d?[/.-]\d+$/.test(text) ? "day and month are ambiguous; " : "";
      throw new Error(`${cause}write ISO 8601, as in 2026-03-04 or 2026-03-04T15:30:00Z`);
    }
    const value = new Date(startOfDay(year, Number(month), Number(day)) + sinceMidnight(clock));
    if (Number.isNaN(value.getTime())) throw new RangeError("a Date cannot hold this year");
    return value;
  }),
  format(value) {
    if (!(value instanceof Date)) throw new TypeError("expected a Date");
    return value.toISOString();
  },
});

function within(field: string, value: number, min: number, max: number): number {
  if (value < min || value > max) throw new Error(`the ${field} goes from ${min} to ${max}`);
  return value;
}

function startOfDay(year: string, month: number, day: number): number {
  within("month", month, 1, 12);
  // The calendar repeats every 400 years, and day 0 is the last day of the month before.
  const days = new Date(Date.UTC(2000 + (Number(year) % 400), month, 0)).getUTCDate();
  if (day < 1 || day > days) {
    throw new Error(`month ${month} of ${year} has ${days} days, so there is no day ${day}`);
  }
  return new Date(0).setUTCFullYear(Number(year), month - 1, day);
}

function sinceMidnight(clock: RegExpExecArray): number {
  const [, hour, minute = 0, second = 0, fraction = "", sign, offsetHour = 0, offsetMinute = 0] =
    clock;
  if (/[^0]/.test(fraction.slice(3)))
    throw new Error("a Date holds nothing finer than milliseconds");
  const minutes = (name: string, hours: unknown, rest: unknown): number =>
    within(`${name}hour`, Number(hours), 0, 23) * 60 + within(`${name}minute`, Number(rest), 0, 59);
  const offset = (sign === "-" ? -1 : 1) * minutes("offset's ", offsetHour, offsetMinute);
  const seconds =
    (minutes("", hour, minute) - offset) * 60 + within("second", Number(second), 0, 59);
  return seconds * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
}
