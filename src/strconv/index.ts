// `argform/strconv` converts between strings and numbers, booleans and quoted literals, with the
// same results as Go's `strconv` package.
//
// The public functions, exported below, check their parameters and throw for invalid text. They
// leave the conversions to the `read-*` and `write-*` files, which do not throw. argform's own
// argument types, such as integers and floats, call those files directly.

export { formatBool, parseBool } from "./bool";
export { formatComplex, formatFloat, parseComplex, parseFloat } from "./float";
// As in Go, `atoi` parses a decimal integer and `itoa` writes one. `Uint` means unsigned integer.
export { atoi, formatInt, formatUint, itoa, parseInt, parseUint } from "./integer";
// The error that the parsing functions throw for invalid text or a value that is out of range.
export { NumError, type NumErrorKind } from "./num-error";
// These write Go's quoted literals, or test what such a literal can hold without escapes. A rune is
// Go's word for a Unicode code point. A backquoted literal is a raw string, which has no escapes.
export {
  canBackquote,
  isGraphic,
  isPrint,
  quote,
  quoteRune,
  quoteRuneToASCII,
  quoteRuneToGraphic,
  quoteToASCII,
  quoteToGraphic,
} from "./quote";
export type { Complex } from "./read-complex";
// These read Go's quoted literals, such as `"a\n"`.
export { quotedPrefix, unquote, unquoteChar } from "./unquote";
