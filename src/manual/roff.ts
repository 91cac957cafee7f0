import { summaryOf, type CommandDescription } from "../command/help/description";
import { linesOf, type Block } from "./outline";

/** Characters that roff acts on, or would set in a form that cannot be pasted into a shell. */
const ESCAPES: Readonly<Record<string, string>> = {
  "\\": "\\e",
  "-": "\\-",
  "'": "\\(aq",
  '"': "\\(dq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

/** mandoc's style check allows 80 bytes in a line of the source. */
const SOURCE_WIDTH = 76;

export function toRoff(
  { name, help, version }: CommandDescription,
  blocks: readonly Block[],
  date: string,
): string {
  const source = `${name} ${version ?? ""}`;
  return [
    `.TH ${argument(name.toUpperCase())} 1 ${date} ${argument(source)}`,
    ".nh",
    ".ad l",
    ".SH NAME",
    ...filled(`${name} - ${summaryOf(help.trim()) || name}`),
    ...blocks.flatMap((block, order) => requestsFor(block, blocks[order - 1]?.kind)),
    "",
  ].join("\n");
}

function requestsFor(block: Block, previous: Block["kind"] | undefined): string[] {
  const paragraph = previous === "section" || previous === "command" ? [] : [".PP"];
  switch (block.kind) {
    case "section":
      return [`.SH ${argument(block.text.toUpperCase())}`];
    case "command":
      return [`.SS ${argument(block.text)}`];
    case "label":
      return [...paragraph, `.I ${argument(block.text)}`];
    case "text":
      return [...paragraph, ...filled(block.text)];
    case "code":
      return [
        ...paragraph,
        ".RS 4",
        ".nf",
        ...block.lines.flatMap(linesOf).map((line) => guarded(escape(line))),
        ".fi",
        ".RE",
      ];
    case "list":
      return block.items.flatMap(([term, text]) => [
        ".TP",
        `.B ${argument(term)}`,
        ...filled(text),
      ]);
  }
}

function escape(line: string): string {
  return line.replace(/[\\\-'"`^~]|[^ -~]/gu, (character) => {
    const hex = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
    return ESCAPES[character] ?? `\\[u${hex.padStart(4, "0")}]`;
  });
}

function argument(text: string): string {
  return `"${escape(linesOf(text).join(" ").trim())}"`;
}

/** A line that starts with a point would be a request. */
function guarded(line: string): string {
  return /^(?:[. ]|$)/.test(line) ? `\\&${line}` : line;
}

/** Running text, which keeps the author's line breaks and paragraphs. */
function filled(text: string): string[] {
  const lines = linesOf(text);
  return lines.flatMap((line, order) => {
    if (line === "") return [];
    const isFirst = lines.slice(0, order).every((earlier) => earlier === "");
    const pieces = escape(line).match(new RegExp(`.{1,${SOURCE_WIDTH}}(?= |$)|\\S+`, "g")) ?? [];
    const source = pieces
      .map((piece, place) => (place === 0 ? piece.trimEnd() : piece.trim()))
      .filter(Boolean);
    return [...(isFirst ? [] : [lines[order - 1] === "" ? ".sp" : ".br"]), ...source.map(guarded)];
  });
}
