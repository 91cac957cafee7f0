import { defineType } from "..";

const FLAGS = /^\(\?([dgimsuvy]+)\)/;

/**
 * The type `regex`: a JavaScript regular expression, returned as a `RegExp`. Its flags go in front,
 * so `(?i)error` gives `/error/i`. Slashes are ordinary characters: `/usr/` matches that path.
 *
 * Neither of the ready-made sets of types, `builtins` and `extras`, includes `regex`. To use it,
 * pass `builtins.with(regex)` or `extras.with(regex)` as the `types` option.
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
