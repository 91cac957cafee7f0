// A flag of the type `json` parses JSON text, but a config file can give its value in YAML or TOML.
// This file writes such a value as JSON text, so YAML's `{a: [1, yes]}` becomes `{"a":[1,"yes"]}`.

import { InvalidFileError, type ConfigNode, type ScalarNode } from "./document";

/**
 * The deepest nesting that the type `json` accepts. The depth was already checked when the file was
 * parsed, but YAML aliases (`*name`) can nest a value far deeper than the file's text does.
 */
const MAX_JSON_DEPTH = 500;

/**
 * Writes a node as JSON text, for a flag of the type `json`. Numbers keep every digit, so that the
 * type can refuse one that JavaScript would round.
 */
export function toJsonText(node: ConfigNode, depth = 0): string {
  if (depth > MAX_JSON_DEPTH)
    throw new InvalidFileError(node.offset, `this is nested more than ${MAX_JSON_DEPTH} deep`);
  switch (node.kind) {
    case "null":
      return "null";
    case "list":
      return `[${node.items.map((item) => toJsonText(item, depth + 1)).join(",")}]`;
    case "table": {
      const members = node.entries.map(
        ({ key, value }) => `${JSON.stringify(key)}:${toJsonText(value, depth + 1)}`,
      );
      return `{${members.join(",")}}`;
    }
    // A "value" node holds a value that a JavaScript config file exported, such as a Date.
    case "value":
      if (Number.isFinite(node.value)) return String(node.value);
      throw new InvalidFileError(node.offset, `JSON cannot hold ${node.description}`);
    case "scalar":
      return jsonLiteral(node) ?? JSON.stringify(node.text);
  }
}

const BOOLEAN = /^(?:true|True|TRUE|false|False|FALSE)$/;
/**
 * Matches an integer such as `0x1f` or `0o17`. The number of digits is limited, because BigInt is
 * slow on huge numbers. The limits still allow every integer that a JavaScript number can hold.
 */
const HEX_OR_OCTAL = /^0(?:x[\da-fA-F]{1,300}|o[0-7]{1,400})$/;
const NOT_FINITE = /^[-+]?\.(?:inf|nan)$/i;
/** Captures the sign, the whole part, the fraction and the exponent. */
const DECIMAL = /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/;

/**
 * Rewrites a boolean or a number from YAML's notation into JSON's stricter one: `True` becomes
 * `true`, `0x10` becomes `16`, and `+.5` becomes `0.5`. Returns undefined for a string.
 */
function jsonLiteral({ unquoted = "", offset }: ScalarNode): string | undefined {
  if (BOOLEAN.test(unquoted)) return unquoted.toLowerCase();
  if (HEX_OR_OCTAL.test(unquoted)) return String(BigInt(unquoted));
  if (NOT_FINITE.test(unquoted))
    throw new InvalidFileError(
      offset,
      "JSON has no infinity or NaN; put it in quotes if it is text",
    );
  const match = DECIMAL.exec(unquoted);
  if (!match) return undefined;
  const [, sign, whole = "", fraction, exponent = ""] = match;
  const integer = (sign === "-" ? "-" : "") + (whole.replace(/^0+/, "") || "0");
  return fraction ? `${integer}.${fraction}${exponent}` : integer + exponent;
}
