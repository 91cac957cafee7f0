const TRUE = ["true", "1", "t", "T", "True", "TRUE"];
const FALSE = ["false", "0", "f", "F", "False", "FALSE"];

/** The value of one of Go's twelve spellings of a boolean, or undefined. */
export function readBool(text: string): boolean | undefined {
  if (TRUE.includes(text)) return true;
  return FALSE.includes(text) ? false : undefined;
}
