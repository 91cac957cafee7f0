/**
 * A `ts` or `js` block is compiled and run, and a `text` block right after it is its output.
 * In a `console` block, each `$` line is run by bash, and the lines below it are its output.
 */
export function blocksIn(path: string, text: string) {
  return [...text.matchAll(/^```(ts|js|console)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].map(
    (match) => ({
      place: `${path}:${text.slice(0, match.index).split("\n").length}`,
      language: match[1]!,
      code: match[2]!,
      output: match[3] ?? "",
    }),
  );
}

export const trimLines = (text: string) => text.replace(/ +$/gm, "");

export function callsIn({ language, code }: ReturnType<typeof blocksIn>[number]) {
  const calls = language === "console" ? code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm) : [];
  return [...calls].map(([, line = "", output = ""]) => ({ line, output: trimLines(output) }));
}
