import type { CommandDescription } from "../command/help/description";
import { linesOf, type Block } from "./outline";

export function toMarkdown(
  { name, version }: CommandDescription,
  blocks: readonly Block[],
): string {
  const title = `# ${inline(`${name} ${version ?? ""}`)}`;
  return `${[title, ...blocks.map(markupFor)].join("\n\n")}\n`;
}

function markupFor(block: Block): string {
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
      const code = block.lines.flatMap(linesOf).join("\n");
      const fence = fenceFor(code, 3);
      return `${fence}text\n${code}\n${fence}`;
    }
    case "list":
      return block.items
        .map(
          ([term, text]) =>
            `- ${codeSpan(term)}${text && `: ${prose(text).replace(/\n(?=.)/g, "\n  ")}`}`,
        )
        .join("\n");
  }
}

/** Backticks that nothing in the code can close. */
function fenceFor(code: string, shortest: number): string {
  const runs = code.match(/`+/g) ?? [];
  return "`".repeat(runs.reduce((length, run) => Math.max(length, run.length + 1), shortest));
}

function codeSpan(text: string): string {
  const code = linesOf(text).join(" ");
  const fence = fenceFor(code, 1);
  return fence.length > 1 ? `${fence} ${code} ${fence}` : fence + code + fence;
}

/** What GitHub's dialect would link by itself, less the punctuation of the sentence around it. */
const LINK =
  /(\b(?:https?:\/\/|ftp:\/\/|www\.)(?:[^\s<>()"`]|\([^\s<>()]*\))*(?:[^\s<>()"`.,:;!?'*_~]|\([^\s<>()]*\)))/i;

function escapeText(text: string): string {
  return text.replace(/[\\`*[\]<>&|~#$]|(?<![A-Za-z\d])_|_(?![A-Za-z\d])/g, "\\$&");
}

/** In a bare URL a backslash would be part of the address, so a link is marked as one. */
function link(url: string): string {
  if (!/^www\./i.test(url)) return `<${url}>`;
  return `[${escapeText(url)}](<http://${url.replaceAll("\\", "%5C")}>)`;
}

/** Escapes what is markup anywhere, and what is markup at the start of a line. */
function escape(line: string): string {
  return line
    .split(LINK)
    .map((part, order) => (order % 2 === 1 ? link(part) : escapeText(part)))
    .join("")
    .replace(/!(?=\[www\.)/gi, "\\!")
    .replace(/^[-+=:]|(?<=^\d+)[.)]/, "\\$&")
    .replace(/^ +/, (indent) => "&nbsp;".repeat(indent.length));
}

function inline(text: string): string {
  return escape(linesOf(text).join(" ").trim());
}

/** Keeps the author's line breaks and paragraphs. */
function prose(text: string): string {
  const paragraphs = linesOf(text)
    .map(escape)
    .join("\n")
    .trim()
    .split(/\n{2,}/);
  return paragraphs.map((paragraph) => paragraph.replaceAll("\n", "\\\n")).join("\n\n");
}
