import type { Converter } from "./plugin";

/** A registered symbol, because `import` and `require` load separate copies of this module. */
const HELP_NOTE = Symbol.for("argform.helpNote");

/**
 * Attaches a remark that help shows beside every flag and positional argument of a type, such as
 * "UTC unless a zone is given".
 *
 * The note describes how text is parsed, so it is stored on the `parse` function. A plugin that is
 * copied under another code keeps the note, and a copy that replaces `parse` loses it.
 */
export function withHelpNote<Value>(
  note: string,
  parse: Converter<Value>["parse"],
): Converter<Value>["parse"] {
  return Object.assign(parse, { [HELP_NOTE]: note });
}

/** Returns the note that `withHelpNote` attached to a converter, or "" if there is none. */
export function getHelpNote({ parse }: { readonly parse: object }): string {
  const note: unknown = Reflect.get(parse, HELP_NOTE);
  return typeof note === "string" ? note : "";
}
