// Turns a node of a config file into the input that the resolver expects for a flag. Scalars are
// passed on as text, so the flag's type parses them just as it parses a command-line argument.
// A function here that returns undefined for an invalid node has already reported the error.

import type { CommandNode } from "../command/compile/command-node";
import type { Flag } from "../command/compile/flag";

import type { SuppliedValue } from "../command/resolve/config-reader";
import { sameValue } from "../types/same-value";
import { formatValue } from "../types/format-value";
import { toJsonText } from "./as-json";
import { besideFile } from "./beside-file";
import { isUnset, type ConfigNode, type TableNode, type ValueNode } from "./document";
import { quoteKey } from "./keys";
import type { OpenFile } from "./open-file";
import { isPathType } from "./path-types";
import { isJsonType, scalarText } from "./scalar-text";
import { mayContainSecret } from "./secrets";
import type { Setting } from "./settings";
import { SPACE_AFTER_COLON } from "./typos";

/** The value that a setting supplies for `flag`, or undefined if the setting is null or invalid. */
export function toSuppliedValue(
  { node, isNegation }: Setting,
  flag: Flag,
  file: OpenFile,
  command: CommandNode,
): SuppliedValue | undefined {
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
    adapt: isPathType(plugin) ? (text) => besideFile(text, file.path) : undefined,
    isSecret: () => mayContainSecret([given].flat(2), command),
  };
}

function childNodes(node: ConfigNode): readonly ConfigNode[] {
  if (node.kind === "list") return node.items;
  return node.kind === "table" ? node.entries.map(({ value }) => value) : [];
}

/**
 * Reads the value of a key such as `no-color`. `no-color: true` negates the flag.
 * `no-color: false` turns a boolean flag on, and leaves any other flag unset.
 */
function readNegation(
  node: ConfigNode,
  { shape, displayName }: Flag,
  file: OpenFile,
): boolean | undefined {
  const text = node.kind === "scalar" ? node.text : "";
  if (/^(?:true|t|1|yes|on)$/i.test(text)) return false;
  if (/^(?:false|f|0|no|off)$/i.test(text))
    return shape.minArguments === 0 && shape.effect !== "count" ? true : undefined;
  file.addIssue("invalid-value", node.offset, `the negation of ${displayName} is true or false`);
  return undefined;
}

/** Reads a flag's whole value. For a flag with `repeat`, each item of a list is one occurrence. */
function readValue(node: ConfigNode, flag: Flag, file: OpenFile): unknown {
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
function readOccurrence(node: ConfigNode, flag: Flag, file: OpenFile): unknown {
  const { produces, minArguments } = flag.shape;
  if (flag.bare && isUnquotedTrue(node)) return true;
  if (produces === "record") return readKeyedOccurrence(node, flag, file);
  // The resolver splits one text such as `1,2` into elements, so that text is not one JSON string.
  const willBeSplit = flag.options.separator !== undefined || minArguments > 1;
  if (node.kind === "scalar" && willBeSplit && isJsonType(flag.slot)) return node.text;
  if (produces === "value" || node.kind === "scalar") return readElement(node, flag, file);
  // A table for a list of `json` is one element, so that no separator splits its text.
  const items = node.kind === "list" ? node.items : [node];
  return ifAllValid(items.map((item) => readElement(item, flag, file)));
}

/** Reads a keyed flag, whose value is a table, one `key=value` text or a list of such texts. */
function readKeyedOccurrence(node: ConfigNode, flag: Flag, file: OpenFile): unknown {
  if (node.kind === "list")
    return ifAllValid(node.items.map((item) => readKeyValueText(item, flag, file)));
  if (node.kind === "table") {
    checkKeys(node, flag, file);
    const allowsKeyAlone = flag.bareKey !== undefined && !flag.slot.converter.isSwitch;
    return ifAllValid(
      node.entries.map(({ key, value }) => {
        if (allowsKeyAlone && (value.kind === "null" || isUnquotedTrue(value))) return key;
        const text = readElement(value, flag, file);
        return text === undefined ? undefined : `${key}=${text}`;
      }),
    );
  }
  // YAML reads an indented `cpu:2` as a string, where the user meant the table `cpu: 2`.
  if (!flag.bareKey && /^[\w.-]+:[^=]+$/.test(unquotedText(node))) {
    const reason = `${flag.displayName}: expected a table; ${SPACE_AFTER_COLON}`;
    file.addIssue("invalid-value", node.offset, reason);
    return undefined;
  }
  return readKeyValueText(node, flag, file);
}

/** Reads one `key=value` text. The resolver splits it, and the flag's type parses the value. */
function readKeyValueText(node: ConfigNode, flag: Flag, file: OpenFile): string | undefined {
  if (node.kind === "scalar") return node.text;
  if (node.kind !== "value") return readElement(node, flag, file);
  const reason = `${flag.displayName}: expected keys and values, got ${node.description}`;
  file.addIssue("invalid-value", node.offset, reason);
  return undefined;
}

/** Reads the text of one value of the flag's type. Only `json` accepts a list, a table or null. */
function readElement(node: ConfigNode, flag: Flag, file: OpenFile): string | undefined {
  const { slot, displayName } = flag;
  if (node.kind === "scalar") return scalarText(node, slot);
  if (isJsonType(slot)) return toJsonText(node);
  if (node.kind === "value") return readModuleValue(node, flag, file);
  const isNull = node.kind === "null";
  const reason = `${displayName}: expected one value, got ${isNull ? "nothing" : `a ${node.kind}`}`;
  const advice = file.typoAdviceAt(node.offset) ?? (isNull ? "" : "put it in quotes if it is text");
  file.addIssue("invalid-value", node.offset, advice ? `${reason}; ${advice}` : reason);
  return undefined;
}

/**
 * Accepts a module's value, such as a Date, only if the flag's type can write it as text and read
 * the same value back. A Date is therefore valid for `date`, and is not turned into a string for `s`.
 */
function readModuleValue(
  { value, description, offset }: ValueNode,
  { slot: { converter, bits }, displayName }: Flag,
  file: OpenFile,
): string | undefined {
  let text: string | undefined;
  try {
    text = formatValue(converter, value, bits);
    if (sameValue(converter.parse(text, bits), value)) return text;
  } catch (error) {
    // The value is of the right type but out of range. The resolver has the message for that.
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

/** Reports the keys of a keyed flag's table that are repeated or that contain `=`. */
function checkKeys({ entries }: TableNode, { options, displayName }: Flag, file: OpenFile): void {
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
