/** Quotes text so that a POSIX shell reads it as one argument and expands nothing in it. */
export function shellQuote(text: string): string {
  return `'${text.replaceAll("'", "'\\''")}'`;
}
