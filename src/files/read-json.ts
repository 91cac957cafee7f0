// Reads the text of a JSON config file into a tree of `ConfigNode`s. Each node keeps its offset in
// the text, so that an error can point to it. A JSON object becomes a node of the kind "table".

import { printParseErrorCode, visit } from "jsonc-parser";
import {
  checkDepth,
  InvalidFileError,
  type ConfigNode,
  type ListNode,
  type TableNode,
} from "./document";

/** A message for each of the parser's error codes. */
const MESSAGES: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: "this is not JSON; keys and strings need double quotes",
  InvalidEscapeCharacter: "this escape is not valid; a backslash is written \\\\ in JSON",
  InvalidUnicode: "this escape is not valid",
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

/**
 * Parses JSON that may have comments and trailing commas. Returns undefined for a file with no
 * value, and throws an InvalidFileError at the first syntax error.
 */
export function readJson(text: string): ConfigNode | undefined {
  const rootHolder: ListNode = { kind: "list", offset: 0, items: [] };
  const openContainers: (ListNode | TableNode)[] = [];
  let lastKey = { key: "", offset: 0 };
  const add = (value: ConfigNode): void => {
    const parent = openContainers.at(-1) ?? rootHolder;
    if (parent.kind === "list") parent.items.push(value);
    else parent.entries.push({ ...lastKey, value });
  };
  const open = (container: ListNode | TableNode): void => {
    add(container);
    openContainers.push(container);
    checkDepth(openContainers.length, container.offset);
  };
  visit(
    text,
    {
      onObjectBegin: (offset) => {
        open({ kind: "table", offset, entries: [] });
      },
      onArrayBegin: (offset) => {
        open({ kind: "list", offset, items: [] });
      },
      onObjectEnd: () => openContainers.pop(),
      onArrayEnd: () => openContainers.pop(),
      onObjectProperty: (key, offset) => (lastKey = { key, offset }),
      onLiteralValue(value: unknown, offset, length) {
        // The parser has already converted a number to a JavaScript number, which may round it:
        // 9007199254740993 becomes 9007199254740992. So the digits are taken from the file's text.
        const written = text.slice(offset, offset + length);
        if (value === null) add({ kind: "null", offset });
        else if (typeof value === "string")
          add({ kind: "scalar", offset, text: value, unquoted: undefined });
        else add({ kind: "scalar", offset, text: written, unquoted: written });
      },
      onError(code, offset) {
        const message = MESSAGES[printParseErrorCode(code)] ?? "this is not valid JSON";
        throw new InvalidFileError(offset, message);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return rootHolder.items[0];
}
