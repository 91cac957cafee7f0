// The types in this folder parse a string such as "[]..i s" at compile time. Each item of that
// string is a specifier, which declares one value: `[]..i` is a list of integers, and `s` is a
// string. Parsing one specifier has one of two outcomes, a `ParsedSpecifier` or a `ParseError`.

/** The outcome for invalid text. `Message` ends up in the user's compile error. */
export interface ParseError<Message extends string = string> {
  error: Message;
}

/**
 * How many arguments a specifier takes.
 *
 * - `"fixed"`: always the same number, as for `i` (one integer) and `[]3i` (three integers).
 * - `"defaulted"`: one or none, as for `i=5` (an integer whose default is 5).
 * - `"bounded"`: a range with an upper limit, as for `[]1..3i` (one to three integers).
 * - `"unbounded"`: a range with no upper limit, as for `[]1..i` (one or more integers).
 */
export type ArityKind = "fixed" | "defaulted" | "bounded" | "unbounded";

/**
 * The outcome for one valid specifier. For the text `"[]..i s"`, `value` is `number[]`, `rest` is
 * `" s"` and `arity` is `"unbounded"`.
 */
export interface ParsedSpecifier<
  Value = unknown,
  Rest extends string = string,
  Count extends ArityKind = ArityKind,
> {
  /** The type of the value that the specifier produces. */
  value: Value;
  /** The text after the specifier. */
  rest: Rest;
  arity: Count;
}
