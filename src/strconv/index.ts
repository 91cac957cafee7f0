// `argform/strconv` converts between strings and numbers, booleans and quoted literals, with the
// same results as Go's `strconv` package.
//
// The folder has two layers. The files exported below hold the public functions, which check their
// parameters and throw. The `read-*` and `write-*` files do the conversions, and return undefined
// for invalid text. The built-in type codes call that lower layer directly.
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
