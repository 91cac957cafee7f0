import { firstLine, type CommandDescription } from "../command/help/description";
import { printableLines, type Block } from "./outline";

/**
 * Escapes for the characters that roff would interpret, or would typeset as look-alikes that cannot
 * be pasted into a shell, such as a hyphen for `-`.
 */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** Where to wrap the roff source. `mandoc -Tlint` warns about lines of more than 80 bytes. */
const SOURCE_WIDTH = 76;

/** Renders a manual's blocks as the source of a man page. `date` has the form YYYY-MM-DD. */
export function toRoff(
  { name, help, version }: CommandDescription,
  blocks: readonly Block[],
  date: string,
): string {
  const footerText = `${name} ${version ?? ""}`;
  return [
    `.TH ${macroArgument(name.toUpperCase())} 1 ${date} ${macroArgument(footerText)}`,
    ".nh",
    ".ad l",
    ".SH NAME",
    ...runningText(`${name} - ${firstLine(help.trim()) || name}`),
    ...blocks.flatMap((block, index) => renderBlock(block, blocks[index - 1]?.kind)),
    "",
  ].join("\n");
}

function renderBlock(block: Block, previous: Block["kind"] | undefined): string[] {
  // A heading already starts a paragraph.
  const paragraph = previous === "section" || previous === "command" ? [] : [".PP"];
  switch (block.kind) {
    case "section":
      return [`.SH ${macroArgument(block.text.toUpperCase())}`];
    case "command":
      return [`.SS ${macroArgument(block.text)}`];
    case "label":
      return [...paragraph, `.I ${macroArgument(block.text)}`];
    case "text":
      return [...paragraph, ...runningText(block.text)];
    case "code":
      return [
        ...paragraph,
        ".RS 4",
        ".nf",
        ...block.lines.flatMap(printableLines).map((line) => protectLineStart(escape(line))),
        ".fi",
        ".RE",
      ];
    case "list":
      return block.items.flatMap(([term, text]) => [
        ".TP",
        `.B ${macroArgument(term)}`,
        ...runningText(text),
      ]);
  }
}

/** Applies `ESCAPES`, and writes each character outside ASCII as `\[uXXXX]`. */
function escape(line: string): string {
  return line.replace(/[\\\-'"`^~]|[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\[u${hex.padStart(4, "0")}]`;
  });
}

/** Quotes text as one argument of a macro such as `.SH`. */
function macroArgument(text: string): string {
  return `"${escape(printableLines(text).join(" ").trim())}"`;
}

/**
 * Puts the zero-width `\&` before a line that roff would not treat as plain text: one that is empty,
 * or that starts with a period or a space.
 */
function protectLineStart(line: string): string {
  return /^(?:[. ]|$)/.test(line) ? `\\&${line}` : line;
}

/** Renders text that roff will wrap, and keeps its line breaks and paragraphs. */
function runningText(text: string): string[] {
  const lines = printableLines(text);
  return lines.flatMap((line, index) => {
    if (line === "") return [];
    const isFirst = lines.slice(0, index).every((earlier) => earlier === "");
    const pieces = escape(line).match(new RegExp(`.{1,${SOURCE_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
    // Only the first piece keeps its leading spaces, which are the author's indentation.
    const sourceLines = pieces
      .map((piece, position) => (position === 0 ? piece.trimEnd() : piece.trim()))
      .filter(Boolean)
      .map(protectLineStart);
    if (isFirst) return sourceLines;
    const startsParagraph = lines[index - 1] === "";
    return [startsParagraph ? ".sp" : ".br", ...sourceLines];
  });
}
