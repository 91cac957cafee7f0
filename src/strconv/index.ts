// `argform/strconv` converts between strings and numbers, booleans and quoted literals, with the
// same results as Go's `strconv` package.
//
// The public functions, exported below, check their parameters and throw for invalid text. They
// leave the conversions to the `read-*` and `write-*` files, which do not throw. argform's own
// argument types, such as integers and floats, call those files directly.

export { formatBool, parseBool } from "./bool";
export { formatComplex, formatFloat, parseComplex, parseFloat } from "./float";
export { atoi, formatInt, formatUint, itoa, parseInt, parseUint } from "./integer";
export { NumError, type NumErrorKind } from "./num-error";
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
export { quotedPrefix, unquote, unquoteChar } from "./unquote";
