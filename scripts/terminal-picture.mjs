// Prints an SVG of a terminal in which the README's program runs. It needs the built package.
// To update the picture, run: node scripts/terminal-picture.mjs > docs/terminal.svg
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";

const COMMAND_LINES = ["push a.txt b.txt -p 2222", "push --help", "push a.txt --mode fsat"];

const FONT_SIZE = 14;
const CHARACTER_WIDTH = 8.5;
const LINE_HEIGHT = 19;
const MARGIN = 18;

/** The SVG attributes for each ANSI style code. */
const STYLES = {
  1: 'font-weight="bold"',
  32: 'fill="#7ee787"',
  36: 'fill="#79c0ff"',
};
const RESET_CODES = ["0", "22", "39"];
const ESCAPE = "\x1b";

const root = new URL("..", import.meta.url);
const readme = readFileSync(new URL("README.md", root), "utf8");
const [, program] = /^```ts\n#!.*\n([^]*?)^```/m.exec(readme);

/** Runs the program, and returns the lines that a terminal shows for it, with their colours. */
function transcript(commandLine) {
  const { stdout, stderr } = spawnSync(
    process.execPath,
    ["--input-type=module", "-e", program, "--", ...commandLine.split(" ")],
    { cwd: root, env: { FORCE_COLOR: "1" }, encoding: "utf8" },
  );
  const prompt = `${ESCAPE}[32m$${ESCAPE}[0m ship ${commandLine}`;
  return [prompt, ...(stdout + stderr).trimEnd().split("\n")];
}

function escapeXml(text) {
  return text.replaceAll("&", "&amp;").replaceAll("<", "&lt;").replaceAll(">", "&gt;");
}

/** Turns a line with ANSI styles into the content of a `text` element. */
function styledText(line) {
  const [plain, ...styledParts] = line.split(`${ESCAPE}[`);
  let attributes = [];
  const spans = styledParts.map((part) => {
    const [, codes, text] = /^([\d;]+)m(.*)$/.exec(part);
    for (const code of codes.split(";")) {
      if (RESET_CODES.includes(code)) attributes = [];
      else if (code in STYLES) attributes.push(STYLES[code]);
      else throw new Error(`STYLES has no entry for the ANSI code ${code}`);
    }
    if (attributes.length === 0) return escapeXml(text);
    return `<tspan ${attributes.join(" ")}>${escapeXml(text)}</tspan>`;
  });
  return escapeXml(plain) + spans.join("");
}

const lines = COMMAND_LINES.flatMap((commandLine) => ["", ...transcript(commandLine)]).slice(1);
const columns = Math.max(...lines.map((line) => stripVTControlCharacters(line).length));
const width = Math.ceil(columns * CHARACTER_WIDTH) + 2 * MARGIN;
const height = lines.length * LINE_HEIGHT + 2 * MARGIN;
const rows = lines.flatMap((line, index) => {
  const y = MARGIN + FONT_SIZE + index * LINE_HEIGHT;
  return line ? `<text x="${MARGIN}" y="${y}" xml:space="preserve">${styledText(line)}</text>` : [];
});

console.log(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}">
<rect width="100%" height="100%" rx="8" fill="#151b23"/>
<g font-family="Menlo, Consolas, 'DejaVu Sans Mono', monospace" font-size="${FONT_SIZE}" fill="#e6edf3">
${rows.join("\n")}
</g>
</svg>`);
