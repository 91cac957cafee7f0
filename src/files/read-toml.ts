import type * as Toml from "toml-eslint-parser" with { "resolution-mode": "import" };
import { InvalidFileError, type ConfigNode, type ListNode, type TableNode } from "./document";
import { prepareToml } from "./toml-limits";

/** One part of a dotted key: `server.port` has two. */
type KeyPart = Toml.AST.TOMLBare | Toml.AST.TOMLQuoted;

/**
 * Parses TOML with the package `toml-eslint-parser`. Throws an InvalidFileError if it is invalid.
 */
export function readToml(text: string, toml: typeof Toml): ConfigNode {
  // The parser overflows the stack on a very long string. `source` is the text with such strings
  // blanked out, and `longStrings` has each of them split into short pieces.
  const { source, longStrings } = prepareToml(text);
  /**
   * Maps each table to its subtables by key, so that `[a.b]` and a later `[a.c]` find the same
   * table `a`. In TOML, each `[[name]]` header appends a table to the array `name`. For such a key,
   * the map has the table that was appended last.
   */
  const subtables = new Map<TableNode, Map<string, TableNode>>();
  /** For each item of an array of tables, the array that it belongs to. */
  const arrayOfItem = new Map<TableNode, ListNode>();

  /** Follows a dotted key down from `start`, and creates the tables that do not exist yet. */
  const descend = (start: TableNode, parts: readonly KeyPart[]): TableNode =>
    parts.reduce((parent, part) => {
      const children = subtables.get(parent) ?? new Map<string, TableNode>();
      const { key, offset } = readKeyPart(part);
      const child = children.get(key) ?? emptyTable(offset);
      if (!children.has(key)) parent.entries.push({ key, offset, value: child });
      subtables.set(parent, children.set(key, child));
      return child;
    }, start);

  /** Appends a table to an array for `[[name]]`. A later `[name.child]` goes into that table. */
  const appendItem = (parent: TableNode, part: KeyPart): TableNode => {
    const children = subtables.get(parent) ?? new Map<string, TableNode>();
    const { key, offset } = readKeyPart(part);
    const previous = children.get(key);
    const array = (previous && arrayOfItem.get(previous)) ?? { kind: "list", offset, items: [] };
    if (array.items.length === 0) parent.entries.push({ key, offset, value: array });
    const item = emptyTable(offset);
    array.items.push(item);
    arrayOfItem.set(item, array);
    subtables.set(parent, children.set(key, item));
    return item;
  };

  /** Adds `key = value` lines and `[header]` sections. The parser has refused repeated keys. */
  const fill = (
    table: TableNode,
    members: readonly (Toml.AST.TOMLKeyValue | Toml.AST.TOMLTable)[],
  ): TableNode => {
    for (const member of members) {
      const { keys } = member.key;
      const last = keys.at(-1);
      if (!last) continue;
      const parent = descend(table, keys.slice(0, -1));
      if (member.type === "TOMLKeyValue")
        parent.entries.push({ ...readKeyPart(last), value: convert(member.value) });
      else if (member.kind === "array") fill(appendItem(parent, last), member.body);
      else fill(descend(parent, [last]), member.body);
    }
    return table;
  };

  const convert = (node: Toml.AST.TOMLContentNode): ConfigNode => {
    const [offset, end] = node.range;
    if (node.type === "TOMLArray")
      return { kind: "list", offset, items: node.elements.map(convert) };
    if (node.type === "TOMLInlineTable") return fill(emptyTable(offset), node.body);
    if (node.kind === "string") {
      // `prepareToml` hid each very long string from the parser, so its value is decoded here.
      const pieces = longStrings.get(offset)?.map((piece) => parseString(piece, offset, toml));
      return { kind: "scalar", offset, text: pieces?.join("") ?? node.value, unquoted: undefined };
    }
    const written = text.slice(offset, end);
    const unquoted = node.kind === "integer" ? String(node.bigint) : toYamlNotation(written);
    return { kind: "scalar", offset, text: written, unquoted };
  };

  return fill(emptyTable(0), parse(source, toml).body[0].body);
}

function emptyTable(offset: number): TableNode {
  return { kind: "table", offset, entries: [] };
}

function readKeyPart(part: KeyPart): { key: string; offset: number } {
  return { key: part.type === "TOMLBare" ? part.name : part.value, offset: part.range[0] };
}

/**
 * Rewrites a TOML value as YAML would write it: `1_0.5` as `10.5`, `-inf` as `-.inf` and `nan` as
 * `.nan`. A node's `unquoted` text uses YAML's notation for every file format, so that later code
 * has only one notation to read.
 */
function toYamlNotation(literal: string): string {
  return literal
    .replaceAll("_", "")
    .replace(/inf$/, ".inf")
    .replace(/^[-+]?nan$/, ".nan");
}

/**
 * Decodes one piece of a long string. The parser overflows the stack on such a string, so
 * `prepareToml` splits it into short quoted pieces. An error in a piece is reported at `offset`.
 */
function parseString(literal: string, offset: number, toml: typeof Toml): string {
  const [member] = parse(`key = ${literal}`, toml, offset).body[0].body;
  const value = member?.type === "TOMLKeyValue" ? member.value : undefined;
  return value?.type === "TOMLValue" && value.kind === "string" ? value.value : "";
}

/** Runs the parser. An error is reported at `errorOffset` if given, or else where it was found. */
function parse(text: string, toml: typeof Toml, errorOffset?: number): Toml.AST.TOMLProgram {
  try {
    return toml.parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    // The parser overflows the stack on a very long token.
    if (error instanceof RangeError)
      throw new InvalidFileError(undefined, "a key or a number in this file is too long");
    if (!(error instanceof toml.ParseError)) throw error;
    // The parser's message may repeat the file's text after a colon or in quotes. That text may be
    // a secret, so it is cut off.
    const reason = error.message
      .replace(/:.*| '.*'/s, "")
      .replace(/^./, (first) => first.toLowerCase());
    const isRepeatedKey = reason.includes("multiple times");
    throw new InvalidFileError(
      errorOffset ?? error.index,
      isRepeatedKey ? "this key is repeated" : `this is not valid TOML: ${reason}`,
    );
  }
}
