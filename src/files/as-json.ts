import { Malformed, type Node, type Scalar } from "./document";

/** A node as JSON text, with every digit kept, so that the type `json` can check it. */
export function asJson(node: Node): string {
  switch (node.kind) {
    case "null":
      return "null";
    case "list":
      return `[${node.items.map(asJson).join(",")}]`;
    case "table":
      return `{${node.entries.map(({ key, value }) => `${JSON.stringify(key)}:${asJson(value)}`).join(",")}}`;
    case "scalar":
      return literalOf(node) ?? JSON.stringify(node.text);
  }
}

/** The booleans and numbers of YAML's core schema. */
function literalOf({ plain = "", at }: Scalar): string | undefined {
  if (/^(?:true|True|TRUE|false|False|FALSE)$/.test(plain)) return plain.toLowerCase();
  if (/^0(?:x[\da-fA-F]{1,300}|o[0-7]{1,400})$/.test(plain)) return String(BigInt(plain));
  if (/^[-+]?\.(?:inf|nan)$/i.test(plain))
    throw new Malformed(at, "JSON has no infinity or NaN; put it in quotes if it is text");
  const [, sign, whole = "", fraction, exponent = ""] =
    /^([-+]?)(?=\.?\d)(\d*)(?:\.(\d*))?([eE][-+]?\d+)?$/.exec(plain) ?? [];
  if (sign === undefined) return undefined;
  return `${sign === "-" ? sign : ""}${whole.replace(/^0+/, "") || "0"}${fraction ? `.${fraction}` : ""}${exponent}`;
}
