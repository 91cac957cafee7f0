import { defineType } from "..";

const FLAGS = /^\(\?([dgimsuvy]+)\)/;

/** Flags go in front, as in `(?i)error`. Slashes are ordinary characters, since paths have them. */
export const regex = defineType({
  code: "regex",
  name: "regular expression",
  tsType: "RegExp",
  parse(text): RegExp {
    const [prefix = "", flags] = FLAGS.exec(text) ?? [];
    try {
      return new RegExp(text.slice(prefix.length), flags);
    } catch (cause) {
      // The engine's message repeats the pattern before its reason.
      const reason = cause instanceof Error ? cause.message.split(": ").at(-1) : undefined;
      throw new Error(
        reason?.replace(/^./, (first) => first.toLowerCase()),
        { cause },
      );
    }
  },
  format(value) {
    if (!(value instanceof RegExp)) throw new TypeError("expected a RegExp");
    return written(value);
  },
  json: written,
});

function written({ flags, source }: RegExp): string {
  return flags ? `(?${flags})${source}` : source;
}
