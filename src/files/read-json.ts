import { printParseErrorCode, visit } from "jsonc-parser";
import { checkDepth, Malformed, type List, type Node, type Table } from "./document";

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "this is not JSON; keys and strings need double quotes",
  InvalidEscapeCharacter: "a backslash is written \\\\ in JSON",
  InvalidCharacter: "a control character must be escaped in JSON",
  UnexpectedEndOfString: "this string has no closing quote",
  UnexpectedEndOfComment: "this comment is not closed",
  PropertyNameExpected: "expected a key in double quotes",
  ValueExpected: "expected a value",
  ColonExpected: "expected a colon",
  CommaExpected: "expected a comma",
  CloseBraceExpected: 'expected "}"',
  CloseBracketExpected: 'expected "]"',
  EndOfFileExpected: "expected the end of the file",
};

/** JSON with comments and trailing commas. */
export function readJson(text: string): Node | undefined {
  const top: List = { kind: "list", at: 0, items: [] };
  const open: (List | Table)[] = [];
  let name = { key: "", at: 0 };
  const add = (value: Node): void => {
    const parent = open.at(-1) ?? top;
    if (parent.kind === "list") parent.items.push(value);
    else parent.entries.push({ ...name, value });
  };
  const begin = (node: List | Table): void => {
    add(node);
    checkDepth(open.push(node), node.at);
  };
  visit(
    text,
    {
      onObjectBegin: (at) => {
        begin({ kind: "table", at, entries: [] });
      },
      onArrayBegin: (at) => {
        begin({ kind: "list", at, items: [] });
      },
      onObjectEnd: () => open.pop(),
      onArrayEnd: () => open.pop(),
      onObjectProperty: (key, at) => (name = { key, at }),
      onLiteralValue(value: unknown, at, length) {
        const written = text.slice(at, at + length);
        const content =
          typeof value === "string"
            ? { text: value, plain: undefined }
            : { text: written, plain: written };
        add(value === null ? { kind: "null", at } : { kind: "scalar", at, ...content });
      },
      onError(code, at) {
        throw new Malformed(at, REASONS[printParseErrorCode(code)] ?? "this is not valid JSON");
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return top.items[0];
}
