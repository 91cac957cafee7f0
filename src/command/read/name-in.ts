/** What stands before a word's first `=`. */
export function nameIn(word: string): string {
  return word.split("=", 1).join("");
}
