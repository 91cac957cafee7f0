/** The value of one of Go's twelve spellings of a boolean, or undefined. */
export function readBool(text: string): boolean | undefined {
  if (text === "true" || /^(?:1|t|T|True|TRUE)$/.test(text)) return true;
  return text === "false" || /^(?:0|f|F|False|FALSE)$/.test(text) ? false : undefined;
}
