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
