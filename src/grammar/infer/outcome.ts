/** What the twin gives for an invalid format. */
export interface Fault<Message extends string = string> {
  fault: Message;
}

/**
 * `open` has no upper bound, `bounded` has a range with one, `defaulted` may be left out, and
 * `fixed` has no choice.
 */
export type Spread = "fixed" | "defaulted" | "bounded" | "open";

/** One specifier, read: the type it gives and the text after it. */
export interface Read<Value = unknown, Rest extends string = string, Kind extends Spread = Spread> {
  value: Value;
  rest: Rest;
  spread: Kind;
}
