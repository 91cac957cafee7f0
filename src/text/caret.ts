import { escapeInvisible, maskPassword, shorten, quoteText } from "./visible-text";
import { displayWidth } from "./display-width";

/** How many characters stand on each side of the marked part. */
const CONTEXT = 32;

export function markFormat(format: string, { start, end }: { start: number; end: number }): string {
  const before = format.slice(Math.max(0, start - CONTEXT - 1), start);
  return mark(
    escapeInvisible(before.length > CONTEXT ? `…${before.slice(1)}` : before),
    escapeInvisible(shorten(format.slice(start, end))),
    escapeInvisible(shorten(format.slice(end), CONTEXT)),
  );
}

/** An `index` past the end marks the place where an argument is missing. */
export function markArgument(argv: readonly unknown[], index: number): string {
  let before = "";
  let first = index;
  while (first > 0 && before.length < CONTEXT) before = `${showWord(argv[--first])} ${before}`;
  let after = "";
  let next = index + 1;
  while (next < argv.length && after.length < CONTEXT) after += ` ${showWord(argv[next++])}`;
  return mark(
    first > 0 ? `… ${before}` : before,
    index < argv.length ? showWord(argv[index]) : "",
    next < argv.length ? `${after} …` : after,
  );
}

function showWord(word: unknown): string {
  if (typeof word !== "string") return `<${typeof word}>`;
  const short = shorten(maskPassword(word));
  return /^[^ "]+$/.test(short) && escapeInvisible(short) === short ? short : quoteText(word);
}

function mark(before: string, marked: string, after: string): string {
  const line = (before + marked + after).trimEnd();
  const carets = " ".repeat(displayWidth(before)) + "^".repeat(displayWidth(marked) || 1);
  return line ? `\n  ${line}\n  ${carets}` : "";
}
