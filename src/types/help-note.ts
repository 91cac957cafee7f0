import type { Converter } from "./plugin";

/** `Symbol.for` lets the ESM and CommonJS copies of this module read each other's notes. */
const HELP_NOTE = Symbol.for("argform.helpNote");

/**
 * Attaches a remark to a type's `parse` function, and returns that function. Help shows the remark
 * beside every flag and positional argument of the type. For dates it is "UTC unless a zone is
 * given".
 *
 * The note is stored on `parse` because it describes how text is parsed. A copy of the type such as
 * `{ ...date, code: "day" }` therefore keeps the note, and a copy that replaces `parse` loses it.
 */
export function withHelpNote<Value>(
  note: string,
  parse: Converter<Value>["parse"],
): Converter<Value>["parse"] {
  return Object.assign(parse, { [HELP_NOTE]: note });
}

/** Returns the note that `withHelpNote` attached to a type's `parse`, or "" if there is none. */
export function getHelpNote({ parse }: { readonly parse: object }): string {
  const note: unknown = Reflect.get(parse, HELP_NOTE);
  return typeof note === "string" ? note : "";
}
