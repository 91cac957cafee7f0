import { NumError } from "./num-error";
import { readBool } from "./read-bool";

/** Reads `1 t T true True TRUE` and `0 f F false False FALSE`. */
export function parseBool(text: string): boolean {
  const value = readBool(text);
  if (value === undefined) throw new NumError("ParseBool", text, "syntax");
  return value;
}

export function formatBool(value: boolean): string {
  return value ? "true" : "false";
}
