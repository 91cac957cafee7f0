// Writes a manual in GitHub's dialect of Markdown. outline.ts supplies the manual as a list of
// blocks: headings, paragraphs, code and lists. Help texts are plain text, so anything in them that
// looks like markup is escaped: `*.txt` becomes `\*.txt`.

import type { CommandDescription } from "../command/help/description";
import { printableLines, type Block, type DefinitionListItem } from "./outline";

/** Renders a manual's blocks as a Markdown page, titled with the program's name and version. */
export function toMarkdown(
  { name, version }: CommandDescription,
  blocks: readonly Block[],
): string {
  const title = `# ${inline(`${name} ${version ?? ""}`)}`;
  return `${[title, ...blocks.map(renderBlock)].join("\n\n")}\n`;
}

function renderBlock(block: Block): string {
  switch (block.kind) {
    case "section":
      return `## ${inline(block.text)}`;
    case "command":
      return `### ${inline(block.text)}`;
    case "label":
      return `#### ${inline(block.text)}`;
    case "text":
      return prose(block.text);
    case "code": {
      const code = block.lines.flatMap(printableLines).join("\n");
      const fence = backtickFence(code, 3);
      return `${fence}text\n${code}\n${fence}`;
    }
    case "list":
      return block.items.map(renderListItem).join("\n");
  }
}

function renderListItem([term, text]: DefinitionListItem): string {
  if (text === "") return `- ${codeSpan(term)}`;
  const indented = prose(text).replace(/\n(?=.)/g, "\n  ");
  return `- ${codeSpan(term)}: ${indented}`;
}

/**
 * Returns the backticks to put around `code`. The run is longer than any run of backticks inside
 * `code`, which would otherwise close the code block early.
 */
function backtickFence(code: string, minLength: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), minLength));
}

function codeSpan(text: string): string {
  const code = printableLines(text).join(" ");
  const fence = backtickFence(code, 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
}

/**
 * Matches a URL that GitHub would turn into a link. Punctuation after the URL, such as the period
 * that ends a sentence, is not part of the match.
 */
const LINK =
  /(\b(?:https?:\/\/|ftp:\/\/|www\.)(?:[^\s<>()"`]|\([^\s<>()]*\))*(?:[^\s<>()"`.,:;!?'*_~]|\([^\s<>()]*\)))/i;

/**
 * Escapes the characters that can be markup at any position in a line, such as `*`. An `_` inside a
 * word, as in `dry_run`, is not markup and is left alone.
 */
function escapeText(text: string): string {
  return text.replace(/[\\`*[\]<>&|~#$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&");
}

/**
 * Writes a URL as an explicit link, such as `<https://example.com/~me>`. If the URL were escaped
 * like other text, GitHub would take the backslash in `\~me` as a part of the address.
 */
function link(url: string): string {
  if (!/^www\./i.test(url)) return `<${url}>`;
  return `[${escapeText(url)}](<http://${url.replaceAll("\\", "%5C")}>)`;
}

/** Escapes one line of text. That includes a leading `-` or `1.`, which would start a list. */
function escapeLine(line: string): string {
  return line
    .split(LINK)
    .map((part, index) => (index % 2 === 1 ? link(part) : escapeText(part)))
    .join("")
    .replace(/!(?=\[www\.)/gi, "\\!")
    .replace(/^[-+=:]|(?<=^\d+)[.)]/, "\\$&")
    .replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length));
}

/** Escapes text and puts it on one line, for a heading. */
function inline(text: string): string {
  return escapeLine(printableLines(text).join(" ").trim());
}

/** Escapes a text of several lines, and keeps its line breaks and paragraphs. */
function prose(text: string): string {
  const paragraphs = printableLines(text)
    .map(escapeLine)
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((paragraph) => paragraph.replaceAll("\n", "\\\n")).join("\n\n");
}
