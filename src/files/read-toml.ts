import type * as Toml from "toml-eslint-parser" with { "resolution-mode": "import" };
import { Malformed, type List, type Node, type Table } from "./document";
import { prepareToml } from "./toml-limits";

export function readToml(text: string, toml: typeof Toml): Node {
  const { source, longStrings } = prepareToml(text);
  const tables = new Map<Table, Map<string, Table>>();
  const lists = new Map<Table, List>();
  const newTable = (at: number): Table => ({ kind: "table", at, entries: [] });

  /** The table that some keys lead to. The parser has refused any that is defined twice. */
  const tableAt = (start: Table, keys: Toml.AST.TOMLKey["keys"]): Table =>
    keys.reduce((parent, name) => {
      const children = tables.get(parent) ?? new Map<string, Table>();
      const [key, at] = [nameOf(name), name.range[0]];
      const child = children.get(key) ?? newTable(at);
      if (!children.has(key)) parent.entries.push({ key, at, value: child });
      tables.set(parent, children.set(key, child));
      return child;
    }, start);

  /** `[[name]]` adds a table to a list, and later headers lead into that one. */
  const nextItem = (parent: Table, name: Toml.AST.TOMLKey["keys"][number]): Table => {
    const children = tables.get(parent) ?? new Map<string, Table>();
    const [key, at] = [nameOf(name), name.range[0]];
    const [item, previous] = [newTable(at), children.get(key)];
    const list = (previous && lists.get(previous)) ?? { kind: "list", at, items: [] };
    if (list.items.push(item) === 1) parent.entries.push({ key, at, value: list });
    lists.set(item, list);
    tables.set(parent, children.set(key, item));
    return item;
  };

  const fill = (
    table: Table,
    body: readonly (Toml.AST.TOMLKeyValue | Toml.AST.TOMLTable)[],
  ): Table => {
    for (const member of body) {
      const { keys } = member.key;
      const last = keys.at(-1);
      if (member.type === "TOMLTable") {
        const isItem = member.kind === "array" && last !== undefined;
        fill(
          isItem ? nextItem(tableAt(table, keys.slice(0, -1)), last) : tableAt(table, keys),
          member.body,
        );
      } else if (last) {
        tableAt(table, keys.slice(0, -1)).entries.push({
          key: nameOf(last),
          at: last.range[0],
          value: nodeOf(member.value),
        });
      }
    }
    return table;
  };

  const nodeOf = (node: Toml.AST.TOMLContentNode): Node => {
    const [at, end] = node.range;
    if (node.type === "TOMLArray") return { kind: "list", at, items: node.elements.map(nodeOf) };
    if (node.type === "TOMLInlineTable") return fill(newTable(at), node.body);
    if (node.kind === "string") {
      const pieces = longStrings.get(at)?.map((piece) => stringIn(piece, at, toml));
      return { kind: "scalar", at, text: pieces?.join("") ?? node.value, plain: undefined };
    }
    const written = text.slice(at, end);
    const plain = written
      .replaceAll("_", "")
      .replace(/inf$/, ".inf")
      .replace(/^[-+]?nan$/, ".nan");
    return {
      kind: "scalar",
      at,
      text: written,
      plain: node.kind === "integer" ? String(node.bigint) : plain,
    };
  };

  return fill(newTable(0), parse(source, toml).body[0].body);
}

function stringIn(literal: string, at: number, toml: typeof Toml): string {
  const [member] = parse(`key = ${literal}`, toml, at).body[0].body;
  const value = member?.type === "TOMLKeyValue" ? member.value : undefined;
  return value?.type === "TOMLValue" && value.kind === "string" ? value.value : "";
}

function nameOf(key: Toml.AST.TOMLBare | Toml.AST.TOMLQuoted): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

function parse(text: string, toml: typeof Toml, at?: number): Toml.AST.TOMLProgram {
  try {
    return toml.parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    if (error instanceof RangeError)
      throw new Malformed(undefined, "a key or a number in this file is too long");
    if (!(error instanceof toml.ParseError)) throw error;
    // After a colon or in quotes, the parser may repeat the text, which may be a secret.
    const reason = error.message
      .replace(/:.*| '.*'/s, "")
      .replace(/^./, (first) => first.toLowerCase());
    const isRepeat = reason.includes("multiple times");
    throw new Malformed(
      at ?? error.index,
      isRepeat ? "this key is repeated" : `this is not valid TOML: ${reason}`,
    );
  }
}
