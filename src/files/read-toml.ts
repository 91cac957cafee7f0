import type * as Toml from "toml-eslint-parser" with { "resolution-mode": "import" };
import { checkDepth, Malformed, type Node, type Table } from "./document";

/** Strings and comments, which are skipped, and what makes a value or a key deeper or ends it. */
const NESTING =
  /"""(?:\\[^]|[^\\])*?"{3,5}|'''[^]*?'{3,5}|"(?:\\.|[^"\\\n])*"?|'[^'\n]*'?|#.*|[[\]{}.,=\n]/g;

export function readToml(text: string, toml: typeof Toml): Node {
  checkNesting(text);
  const tables = new Map<Table, Map<string, Table>>();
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

  const fill = (
    table: Table,
    body: readonly (Toml.AST.TOMLKeyValue | Toml.AST.TOMLTable)[],
  ): Table => {
    for (const member of body) {
      const { keys } = member.key;
      const last = keys.at(-1);
      if (member.type === "TOMLTable") {
        if (member.kind === "array")
          throw new Malformed(member.range[0], "no flag takes a list of tables; write [name]");
        fill(tableAt(table, keys), member.body);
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

  const nodeOf = (source: Toml.AST.TOMLContentNode): Node => {
    const [at, end] = source.range;
    if (source.type === "TOMLArray")
      return { kind: "list", at, items: source.elements.map(nodeOf) };
    if (source.type === "TOMLInlineTable") return fill(newTable(at), source.body);
    const isQuoted = source.kind === "string";
    return { kind: "scalar", at, text: isQuoted ? source.value : text.slice(at, end), isQuoted };
  };

  return fill(newTable(0), parse(text, toml).body[0].body);
}

function nameOf(key: Toml.AST.TOMLBare | Toml.AST.TOMLQuoted): string {
  return key.type === "TOMLBare" ? key.name : key.value;
}

function parse(text: string, toml: typeof Toml): Toml.AST.TOMLProgram {
  try {
    return toml.parseTOML(text, { tomlVersion: "1.1" });
  } catch (error) {
    if (!(error instanceof toml.ParseError)) throw error;
    // After a colon or in quotes, the parser may repeat the text, which may be a secret.
    const reason = error.message
      .replace(/:.*| '.*'/s, "")
      .replace(/^./, (first) => first.toLowerCase());
    const isRepeat = reason.includes("multiple times");
    throw new Malformed(
      error.index,
      isRepeat ? "this key is repeated" : `this is not valid TOML: ${reason}`,
    );
  }
}

/** The parser has no limit of its own, and would build all of a deep value first. */
function checkNesting(text: string): void {
  let [brackets, dots] = [0, 0];
  for (const { 0: token, index } of text.matchAll(NESTING)) {
    if (token === "[" || token === "{") brackets++;
    else if (token === "]" || token === "}") brackets--;
    else if (token === ".") dots++;
    else if (token.length === 1) dots = 0;
    checkDepth(brackets + dots, index);
  }
}
