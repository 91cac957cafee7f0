const TRUE = ["true", "1", "t", "T", "True", "TRUE"];
const FALSE = ["false", "0", "f", "F", "False", "FALSE"];

/** Parses the spellings of a boolean that Go accepts. Returns undefined for any other text. */
export function readBool(text: string): boolean | undefined {
  if (TRUE.includes(text)) return true;
  return FALSE.includes(text) ? false : undefined;
}
