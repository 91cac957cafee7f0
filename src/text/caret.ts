// Points at the wrong part of the input, in two lines below an error message:
//
//   localhost 70000
//             ^^^^^

import { escapeInvisible, maskPassword, shorten, quoteText } from "./visible-text";
import { displayWidth } from "./display-width";

/** Roughly how many characters are shown on each side of the underlined part. */
const CONTEXT_LENGTH = 32;

/**
 * Points at a mistake in a format, which is a string such as `host:s port:ui17` that declares a
 * program's arguments. Returns two lines to append to an error message: an excerpt of the format,
 * and carets (`^^^`) under the characters from `start` to `end`. Each starts with a line break.
 */
export function underlineInFormat(
  format: string,
  { start, end }: { start: number; end: number },
): string {
  const before = format.slice(Math.max(0, start - CONTEXT_LENGTH - 1), start);
  return underline(
    escapeInvisible(before.length > CONTEXT_LENGTH ? `…${before.slice(1)}` : before),
    escapeInvisible(shorten(format.slice(start, end))),
    escapeInvisible(shorten(format.slice(end), CONTEXT_LENGTH)),
  );
}

/**
 * Returns two lines to append to an error message: an excerpt of the command line, and carets
 * (`^^^`) under `argv[index]`. Each line starts with a line break. If `index` is the length of
 * `argv`, one caret points after the last argument, to show that an argument is missing there.
 */
export function underlineArgument(argv: readonly unknown[], index: number): string {
  let before = "";
  let first = index;
  while (first > 0 && before.length < CONTEXT_LENGTH)
    before = `${showArgument(argv[--first])} ${before}`;
  let after = "";
  let next = index + 1;
  while (next < argv.length && after.length < CONTEXT_LENGTH)
    after += ` ${showArgument(argv[next++])}`;
  return underline(
    first > 0 ? `… ${before}` : before,
    index < argv.length ? showArgument(argv[index]) : "",
    next < argv.length ? `${after} …` : after,
  );
}

/** Quotes an argument only if it is empty, or has a space, a quote or an invisible character. */
function showArgument(argument: unknown): string {
  if (typeof argument !== "string") return `<${typeof argument}>`;
  const short = shorten(maskPassword(argument));
  return /^[^ "]+$/.test(short) && escapeInvisible(short) === short ? short : quoteText(argument);
}

function underline(before: string, marked: string, after: string): string {
  const line = (before + marked + after).trimEnd();
  const carets = " ".repeat(displayWidth(before)) + "^".repeat(displayWidth(marked) || 1);
  return line ? `\n  ${line}\n  ${carets}` : "";
}
