// Types for `FlagSet`, the parser in argform's reimplementation of the Go language's `flag`
// package. The "usage text" is the help that a `FlagSet` prints, with one entry for each flag.

/**
 * Converts and stores a flag's value. To add your own type of flag, implement this interface and
 * pass the object to `FlagSet.var`.
 *
 * @example
 * ```ts
 * import { FlagSet, type Value } from "argform/flag";
 *
 * const hosts: string[] = [];
 * const hostList: Value = {
 *   set: (text) => hosts.push(...text.split(",")),
 *   toString: () => hosts.join(","),
 * };
 *
 * const flags = new FlagSet();
 * flags.var(hostList, "hosts", "comma-separated host names");
 * flags.parse(["-hosts", "a,b"]);
 * console.log(hosts); // [ 'a', 'b' ]
 * ```
 */
export interface Value {
  /** Receives the flag's text, once for each occurrence. To reject the text, throw an error. */
  set(text: string): void;
  /** The current value as text. The usage text shows the initial value as the default. */
  toString(): string;
  /** If true, `-name` means `-name=true`, and the next argument is not taken as the value. */
  readonly isBoolFlag?: boolean | (() => boolean);
  /** Returns the current value. Every built-in type of flag has this method. */
  get?(): unknown;
}

/** A defined flag. `FlagSet.lookup` returns one, and `visit` and `visitAll` list them. */
export interface Flag {
  /** The flag's name, without dashes. */
  readonly name: string;
  /** The flag's description in the usage text. */
  usage: string;
  /** The object that converts and stores the flag's value. */
  readonly value: Value;
  /** The default value, as the usage text shows it. */
  defValue: string;
}

/** Whether a value belongs to a boolean flag. `Value.isBoolFlag` may be a property or a method. */
export function isBoolFlag(value: Value): boolean {
  return (typeof value.isBoolFlag === "function" ? value.isBoolFlag() : value.isBoolFlag) === true;
}
