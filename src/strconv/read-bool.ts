// The texts that mean true and false. They are the ones that `strconv.ParseBool` accepts in the Go
// language, whose conversions this folder reimplements.

const TRUE = ["true", "1", "t", "T", "True", "TRUE"];
const FALSE = ["false", "0", "f", "F", "False", "FALSE"];

/** Converts text in one of the two lists above to a boolean. Returns undefined for other text. */
export function readBool(text: string): boolean | undefined {
  if (TRUE.includes(text)) return true;
  return FALSE.includes(text) ? false : undefined;
}
