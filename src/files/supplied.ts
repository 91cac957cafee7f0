// Turns a value in a config file into the text that a user would type for the flag. For example,
// `port: 80` gives "80", and `tags: [a, b]` gives ["a", "b"]. The resolver, which is the next stage
// of parsing, then converts that text with the flag's type, as it does for a command-line argument.
//
// A flag's `shape` says how many arguments the flag takes, and what repeating the flag does. A
// flag's `slot` describes its type. A node is one value in the parsed file: a list, a table of keys
// and values, or a scalar such as a string or a number. A function here that returns undefined for
// an invalid node has already reported the error.

import type { CommandNode } from "../command/compile/command-node";
import type { Flag } from "../command/compile/flag";

import type { NonArgvValue } from "../command/resolve/config-reader";
import { sameValue } from "../types/same-value";
import { formatValue } from "../types/format-value";
import { toJsonText } from "./as-json";
import { resolveFromConfigFolder } from "./beside-file";
import { isUnset, type ConfigNode, type TableNode, type ValueNode } from "./document";
import { quoteKey } from "./keys";
import type { ConfigFileReporter } from "./open-file";
import { isPathType } from "./path-types";
import { isJsonType, scalarText } from "./scalar-text";
import { mayContainSecret } from "./secrets";
import type { Setting } from "./settings";
import { SPACE_AFTER_COLON_ADVICE } from "./typos";

/**
 * Turns the file's value for `flag` into a `NonArgvValue`: a value that the environment or a
 * config supplies in place of argv, with its location for messages. Returns undefined if the value
 * is null or invalid. `command` is the command that is being run.
 */
export function toNonArgvValue(
  { node, isNegation }: Setting,
  flag: Flag,
  file: ConfigFileReporter,
  command: CommandNode,
): NonArgvValue | undefined {
  if (isUnset(node)) return undefined;
  const given = isNegation ? readNegation(node, flag, file) : readValue(node, flag, file);
  if (given === undefined) return undefined;
  const plugin = command.context.types.get(flag.slot.specifier.type.code);
  return {
    source: "config",
    given,
    location: file.locate(node.offset),
    locations: Array.isArray(given)
      ? childNodes(node).map(({ offset }) => file.locate(offset))
      : undefined,
    // A relative path in a config file starts from that file's folder.
    adapt: isPathType(plugin) ? (text) => resolveFromConfigFolder(text, file.path) : undefined,
    isSecret: () => mayContainSecret([given].flat(2), command),
  };
}

function childNodes(node: ConfigNode): readonly ConfigNode[] {
  if (node.kind === "list") return node.items;
  return node.kind === "table" ? node.entries.map(({ value }) => value) : [];
}

/**
 * Reads the value of a negated key such as `no-color`, and returns the value for the flag `color`.
 *
 * - `no-color: true` acts like `--no-color`, so the result is false.
 * - `no-color: false` gives true for a boolean flag. Any other flag is left unset.
 */
function readNegation(
  node: ConfigNode,
  { shape, displayName }: Flag,
  file: ConfigFileReporter,
): boolean | undefined {
  const text = node.kind === "scalar" ? node.text : "";
  if (/^(?:true|t|1|yes|on)$/i.test(text)) return false;
  if (/^(?:false|f|0|no|off)$/i.test(text))
    return shape.minArguments === 0 && shape.effect !== "count" ? true : undefined;
  file.addIssue("invalid-value", node.offset, `the negation of ${displayName} is true or false`);
  return undefined;
}

/**
 * Reads a flag's whole value. A flag with the option `repeat` collects one item each time it is
 * given, so each item of a list is read as one occurrence of the flag on a command line.
 */
function readValue(node: ConfigNode, flag: Flag, file: ConfigFileReporter): unknown {
  // An unquoted `false` acts like `--no-NAME` for a counter such as `-vv`, and for a flag with the
  // option `negated`, which is the value that `--no-NAME` gives.
  const hasNegatedValue = flag.negated !== undefined || flag.shape.effect === "count";
  if (hasNegatedValue && /^(?:false|False|FALSE)$/.test(unquotedText(node))) return false;
  if (flag.shape.effect === "repeat" && node.kind === "list")
    return ifAllValid(node.items.map((item) => readOccurrence(item, flag, file)));
  return readOccurrence(node, flag, file);
}

/**
 * Reads what one occurrence of the flag would give on a command line. The result is one text, a
 * list of texts, or `true` for the flag without a value.
 */
function readOccurrence(node: ConfigNode, flag: Flag, file: ConfigFileReporter): unknown {
  const { produces, minArguments } = flag.shape;
  // `bare` means that the flag's value is optional, so `color: true` acts like `--color` alone.
  if (flag.bare && isUnquotedTrue(node)) return true;
  if (produces === "record") return readKeyedOccurrence(node, flag, file);
  // A flag of the type `json` takes JSON text. A list of such values can be written as one string,
  // such as `1,2` for a flag with the separator `,`. The resolver splits that string, so it is
  // passed on as written. Calling `readElement` would be wrong, because it would turn `1,2` into
  // the single JSON string `"1,2"`.
  const willBeSplit = flag.options.separator !== undefined || minArguments > 1;
  if (node.kind === "scalar" && willBeSplit && isJsonType(flag.slot)) return node.text;
  if (produces === "value" || node.kind === "scalar") return readElement(node, flag, file);
  // The flag takes a list, so any other node, such as a table, counts as a list of one.
  // `readElement` accepts a table only for the type `json`. The resolver splits a lone text at the
  // flag's separator, but not the items of an array, so the table's JSON text stays whole.
  const items = node.kind === "list" ? node.items : [node];
  const expected = node.kind === "list" ? "one value" : "a value or a list";
  return ifAllValid(items.map((item) => readElement(item, flag, file, expected)));
}

/**
 * Reads the value of a flag with `keyed: true`, which collects pairs such as `-D cpu=2` into a
 * record. The file can have a table (`{ cpu: 2 }`), one text (`cpu=2`) or a list of such texts.
 */
function readKeyedOccurrence(node: ConfigNode, flag: Flag, file: ConfigFileReporter): unknown {
  if (node.kind === "list")
    return ifAllValid(node.items.map((item) => readKeyValueText(item, flag, file)));
  if (node.kind === "table") {
    checkKeys(node, flag, file);
    // `valueForKeyAlone` is set if the flag accepts a key with no value, as in `-D debug`. In a
    // table, that is written as `debug: true`, or as `debug:` with nothing after it.
    //
    // Neither form means a key alone if the record's values are booleans (`isSwitch`). Both are
    // then read like any other entry, because `true` is an ordinary value there.
    const allowsKeyAlone = flag.valueForKeyAlone !== undefined && !flag.slot.converter.isSwitch;
    return ifAllValid(
      node.entries.map(({ key, value }) => {
        if (allowsKeyAlone && (value.kind === "null" || isUnquotedTrue(value))) return key;
        const text = readElement(value, flag, file);
        return text === undefined ? undefined : `${key}=${text}`;
      }),
    );
  }
  // YAML reads an indented `cpu:2` as a string, where the user meant the table `cpu: 2`.
  if (!flag.valueForKeyAlone && /^[\w.-]+:[^=]+$/.test(unquotedText(node))) {
    const reason = `${flag.displayName}: expected a table; ${SPACE_AFTER_COLON_ADVICE}`;
    file.addIssue("invalid-value", node.offset, reason);
    return undefined;
  }
  return readKeyValueText(node, flag, file);
}

/** Reads one `key=value` text. The resolver splits it, and the flag's type parses the value. */
function readKeyValueText(
  node: ConfigNode,
  flag: Flag,
  file: ConfigFileReporter,
): string | undefined {
  if (node.kind === "scalar") return node.text;
  if (node.kind !== "value") return readElement(node, flag, file);
  const reason = `${flag.displayName}: expected keys and values, got ${node.description}`;
  file.addIssue("invalid-value", node.offset, reason);
  return undefined;
}

/** Reads the text of one value of the flag's type. Only `json` accepts a list, a table or null. */
function readElement(
  node: ConfigNode,
  flag: Flag,
  file: ConfigFileReporter,
  expected = "one value",
): string | undefined {
  const { slot, displayName } = flag;
  if (node.kind === "scalar") return scalarText(node, slot);
  if (isJsonType(slot)) return toJsonText(node);
  if (node.kind === "value") return readModuleValue(node, flag, file);
  const isNull = node.kind === "null";
  const reason = `${displayName}: expected ${expected}, got ${isNull ? "nothing" : `a ${node.kind}`}`;
  const mayBeText =
    file.mayBeTextAt?.(node.offset) &&
    !["number", "bigint", "boolean"].includes(slot.converter.tsType ?? "");
  const advice =
    file.typoAdviceAt(node.offset) ??
    (mayBeText ? `if you meant it as text, put quotes around the whole ${node.kind}` : "");
  file.addIssue("invalid-value", node.offset, advice ? `${reason}; ${advice}` : reason);
  return undefined;
}

/**
 * Reads a value that only a JavaScript config file can have, such as a Date. The value is accepted
 * only if the flag's type can write it as text and read the same value back. A Date is therefore
 * valid for a `date` flag, and is an error for a string flag.
 */
function readModuleValue(
  { value, description, offset }: ValueNode,
  { slot: { converter, bits }, displayName }: Flag,
  file: ConfigFileReporter,
): string | undefined {
  let text: string | undefined;
  try {
    text = formatValue(converter, value, bits);
    if (sameValue(converter.parse(text, bits), value)) return text;
  } catch (error) {
    // The value is of the right type but out of range, such as 300 for an 8-bit integer. Pass the
    // text on, so that the resolver reports its usual out-of-range error.
    if (text !== undefined && error instanceof RangeError) return text;
  }
  const reason = `${displayName}: expected a valid ${converter.name}, got ${description}`;
  file.addIssue("invalid-value", offset, reason);
  return undefined;
}

/** The text of a scalar that has no quotes, or `""` for any other node. */
function unquotedText(node: ConfigNode): string {
  return node.kind === "scalar" ? (node.unquoted ?? "") : "";
}

function isUnquotedTrue(node: ConfigNode): boolean {
  return /^(?:true|True|TRUE)$/.test(unquotedText(node));
}

function ifAllValid(elements: readonly unknown[]): readonly unknown[] | undefined {
  return elements.includes(undefined) ? undefined : elements;
}

/**
 * Checks the table that is the value of a `keyed` flag. Reports each key in it that is repeated or
 * that contains `=`.
 */
function checkKeys(
  { entries }: TableNode,
  { options, displayName }: Flag,
  file: ConfigFileReporter,
): void {
  const seen = new Set<string>();
  for (const { key, offset } of entries) {
    const subject = (): string =>
      options.secret ? `this key of ${displayName}` : `the key ${quoteKey(key)}`;
    if (seen.has(key)) file.addIssue("invalid-config", offset, () => `${subject()} is repeated`);
    if (key.includes("="))
      file.addIssue("invalid-config", offset, () => `${subject()} cannot hold "="`);
    seen.add(key);
  }
}
