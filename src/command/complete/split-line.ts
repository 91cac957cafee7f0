const PIECE =
  /(\s+)|((?:\d+|&)?(?:>>|>\||>&|<<<|<<|<&|<>|[<>]))|'([^']*)('?)|"((?:[^"\\]|\\[^]?)*)("?)|\\([^]?)|[^\s'"\\<>]+/g;

/** Commands that run the rest of their line, and take the program's completion with them. */
export const LAUNCHERS = "env|command|builtin|exec|time|nohup|sudo|doas|noglob|and|or|not";

export interface SplitLine {
  /** Unquoted and not expanded, without redirections. The last is the unfinished one. */
  readonly words: string[];
  readonly openQuote: string;
  /** Whether the unfinished word is the target of a redirection. */
  readonly isRedirected: boolean;
}

export function splitLine(line: string): SplitLine {
  const words: string[] = [];
  let word: string | undefined;
  let openQuote = "";
  let isRedirected = false;
  for (const match of line.matchAll(PIECE)) {
    const [text, gap, redirection, single, singleEnd, double, doubleEnd, escaped] = match;
    if (escaped === "\n") continue;
    if (gap === undefined && redirection === undefined) {
      word =
        (word ?? "") + (single ?? double?.replace(/\\(["$`\\])|\\\n/g, "$1") ?? escaped ?? text);
      if (singleEnd === "" || doubleEnd === "") openQuote = text.charAt(0);
      continue;
    }
    if (word !== undefined && !isRedirected) words.push(word);
    isRedirected = redirection !== undefined || (isRedirected && word === undefined);
    word = undefined;
  }
  return { words: [...words, word ?? ""], openQuote, isRedirected };
}

/** The finished words after the program's name, or else after the first that is no launcher's. */
export function argumentsIn({ words }: SplitLine, name: string): string[] {
  const finished = words.slice(0, -1);
  const prelude = new RegExp(`^(?:\\w+=|-|(?:${LAUNCHERS})$)`);
  const named = finished.findIndex((word) => word.split("/").at(-1) === name);
  const program = named < 0 ? finished.findIndex((word) => !prelude.test(word)) : named;
  return finished.slice(Math.max(program, 0) + 1);
}
