import { quote } from "../strconv";
import { BoundValue, string } from "./kinds";
import { isBoolFlag, type Flag } from "./value";

/** Go finds a custom Value's zero by reflection. These are the texts that zero values have. */
const ZERO_TEXTS = ["", "0", "0s", "false", "[]", "map[]", "<nil>"];

/** The name for a flag's value, which is its usage's first back-quoted word, and the plain usage. */
export function unquoteUsage({ usage, value }: Flag): { name: string; usage: string } {
  const quoted = /`([^`]*)`/;
  const name = quoted.exec(usage)?.[1];
  if (name !== undefined) return { name, usage: usage.replace(quoted, "$1") };
  if (value instanceof BoundValue) return { name: value.kind.placeholder, usage };
  return { name: isBoolFlag(value) ? "" : "value", usage };
}

/** A flag's entry in the usage text. */
export function describeFlag(flag: Flag): string {
  const { name, usage } = unquoteUsage(flag);
  const heading = `  -${flag.name}${name && ` ${name}`}`;
  const oneLetter = /^ {2}-[ -~]$/.test(heading);
  const body = `${usage.replaceAll("\n", "\n    \t")}${defaultNote(flag)}`;
  return `${heading}${oneLetter ? "" : "\n    "}\t${body}\n`;
}

function defaultNote({ value, defValue }: Flag): string {
  const kind: unknown = value instanceof BoundValue ? value.kind : undefined;
  const zeros = value instanceof BoundValue ? [value.kind.zero] : ZERO_TEXTS;
  return zeros.includes(defValue)
    ? ""
    : ` (default ${kind === string ? quote(defValue) : defValue})`;
}
