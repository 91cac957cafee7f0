/** The words of an unfinished shell line, unquoted and not expanded. The last may be empty. */
export function splitLine(line: string): { words: string[]; openQuote: string } {
  const words: string[] = [];
  let word: string | undefined;
  let openQuote = "";
  for (const match of line.matchAll(
    /(\s+)|'([^']*)('?)|"((?:[^"\\]|\\[^]?)*)("?)|\\([^]?)|[^\s'"\\]+/g,
  )) {
    const [text, gap, single, singleEnd, double, doubleEnd, escaped] = match;
    if (gap === undefined) {
      word = (word ?? "") + (single ?? double?.replace(/\\(["$`\\])/g, "$1") ?? escaped ?? text);
      if (singleEnd === "" || doubleEnd === "") openQuote = text.charAt(0);
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return { words: [...words, word ?? ""], openQuote };
}
