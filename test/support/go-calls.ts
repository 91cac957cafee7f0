import * as strconv from "../../src/strconv";
import { floatToHex, hexToFloat } from "./vectors";

export interface GoCall {
  fn: string;
  args: any[];
  want?: unknown;
  error?: string;
}

const calls: Record<string, (...args: any[]) => unknown> = {
  ...(strconv as any),
  parseInt: (text, base, bits) => String(strconv.parseInt(text, base, bits)),
  parseUint: (text, base, bits) => String(strconv.parseUint(text, base, bits)),
  parseFloat: (text, bits) => floatToHex(strconv.parseFloat(text, bits)),
  parseComplex: (text, bits) => Object.values(strconv.parseComplex(text, bits)).map(floatToHex),
  formatInt: (text, base) => strconv.formatInt(BigInt(text), base),
  formatFloat: (hex, style, precision, bits) =>
    strconv.formatFloat(hexToFloat(hex), style, precision, bits),
  formatComplex: (re, im, style, precision, bits) =>
    strconv.formatComplex({ re: hexToFloat(re), im: hexToFloat(im) }, style, precision, bits),
};

/** This package's answer to a call, in the shape of a recorded line. */
export function answer({ fn, args }: GoCall): GoCall {
  try {
    return { fn, args, want: calls[fn]!(...args) };
  } catch (error) {
    if (error instanceof strconv.NumError) return { fn, args, error: error.kind };
    throw error;
  }
}
