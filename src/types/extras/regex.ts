import { defineType } from "..";

const FLAGS = /^\(\?([dgimsuvy]+)\)/;

/**
 * The type `regex`: a JavaScript regular expression, returned as a `RegExp`. Flags go in front, as
 * in `(?i)error`. Slashes are not delimiters, so `/usr/` matches that path.
 *
 * This type is not in `extras`. Add it with `extras.with(regex)` or `builtins.with(regex)`.
 */
export const regex = defineType({
  code: "regex",
  name: "regular expression",
  tsType: "RegExp",
  parse(text): RegExp {
    const [prefix = "", flags] = FLAGS.exec(text) ?? [];
    try {
      return new RegExp(text.slice(prefix.length), flags);
    } catch (cause) {
      // The engine's message repeats the pattern, so only the reason at its end is kept.
      const reason = cause instanceof Error ? cause.message.split(": ").at(-1) : undefined;
      throw new Error(
        reason?.replace(/^./, (first) => first.toLowerCase()),
        { cause },
      );
    }
  },
  format(value) {
    if (!(value instanceof RegExp)) throw new TypeError("expected a RegExp");
    return formatRegex(value);
  },
  json: formatRegex,
});

function formatRegex({ flags, source }: RegExp): string {
  return flags ? `(?${flags})${source}` : source;
}
