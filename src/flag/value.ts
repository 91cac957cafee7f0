/** A flag's value. Implement it for a kind of flag that a FlagSet does not have. */
export interface Value {
  /** Called with the text each time the flag is given. Throws an Error to refuse it. */
  set(text: string): void;
  toString(): string;
  /** If true, `-name` stands for `-name=true` and takes no word after it. */
  readonly isBoolFlag?: boolean | (() => boolean);
  /** The value itself. The flags that a FlagSet makes all have it. */
  get?(): unknown;
}

export interface Flag {
  readonly name: string;
  usage: string;
  readonly value: Value;
  /** The default, as text. */
  defValue: string;
}

export function isBoolFlag(value: Value): boolean {
  return (typeof value.isBoolFlag === "function" ? value.isBoolFlag() : value.isBoolFlag) === true;
}
