// Writes a manual in roff, the markup language of man pages. outline.ts supplies the manual as a
// list of blocks: headings, paragraphs, code and lists. For example, the heading "Synopsis" becomes
// the line `.SH "SYNOPSIS"`.

import { firstLine, type CommandDescription } from "../command/help/description";
import { printableLines, type Block } from "./outline";

/**
 * Escapes for the characters that roff would interpret as markup, or would replace with
 * look-alikes. For example, roff may print a plain `-` as a typographic hyphen, and a flag that is
 * copied from the page then fails in a shell.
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

/**
 * Renders a manual's blocks as the source of a man page. `date` has the form YYYY-MM-DD.
 *
 * The roff requests and macros that this file writes:
 *
 * - `.TH` is the title line. `.SH` is a heading, and `.SS` is a subheading.
 * - `.B` is bold, and `.I` is italic. `.TP` starts a list item, whose term is on the next line.
 * - Text between `.RS` and `.RE` is indented. Text between `.nf` and `.fi` is not wrapped.
 */
export function toRoff(
  { name, help, version }: CommandDescription,
  blocks: readonly Block[],
  date: string,
): string {
  const footerText = `${name} ${version ?? ""}`;
  return [
    `.TH ${macroArgument(name.toUpperCase())} 1 ${date} ${macroArgument(footerText)}`,
    // Turn off hyphenation, and align text to the left instead of justifying it.
    ".nh",
    ".ad l",
    ".SH NAME",
    ...runningText(`${name} - ${firstLine(help.trim()) || name}`),
    ...blocks.flatMap((block, index) => renderBlock(block, blocks[index - 1]?.kind)),
    "",
  ].join("\n");
}

function renderBlock(block: Block, previous: Block["kind"] | undefined): string[] {
  // `.PP` starts a paragraph. It is redundant directly after the headings `.SH` and `.SS`.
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
 * Puts the zero-width `\&` before a line that roff would not treat as plain text: one that is
 * empty, or that starts with a period or a space.
 */
function protectLineStart(line: string): string {
  return /^(?:[. ]|$)/.test(line) ? `\\&${line}` : line;
}

/**
 * Renders ordinary text, which roff wraps to the reader's terminal. The author's own line breaks
 * are kept with `.br`, and blank lines with `.sp`.
 */
function runningText(text: string): string[] {
  const lines = printableLines(text);
  return lines.flatMap((line, index) => {
    if (line === "") return [];
    const isFirst = lines.slice(0, index).every((earlier) => earlier === "");
    const pieces = escape(line).match(new RegExp(`.{1,${SOURCE_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
    // A long line has been cut into pieces of about `SOURCE_WIDTH` characters. Only the first piece
    // keeps its leading spaces, which are the author's indentation.
    const sourceLines = pieces
      .map((piece, position) => (position === 0 ? piece.trimEnd() : piece.trim()))
      .filter(Boolean)
      .map(protectLineStart);
    if (isFirst) return sourceLines;
    const startsParagraph = lines[index - 1] === "";
    return [startsParagraph ? ".sp" : ".br", ...sourceLines];
  });
}
