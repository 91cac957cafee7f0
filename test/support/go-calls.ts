import { ArgumentError, compile } from "../../src";
import * as strconv from "../../src/strconv";
import { extras } from "../../src/types/extras";
import { answerWithDemo } from "./demo-flags";
import { floatToHex, hexToFloat } from "./vectors";

export interface GoCall {
  fn: string;
  args: any[];
  want?: unknown;
  error?: string;
}

/** The value of one argument, and its canonical text. */
function reread(code: string, text: string) {
  const form = compile(code, { types: extras });
  const values = form.parse([text]);
  return [String(values), ...form.stringify(values)];
}

const calls: Record<string, (...args: any[]) => unknown> = {
  ...(strconv as any),
  duration: (text) => reread("dur64", text),
  ip: (text) => reread("ip", text)[1],
  cidr: (text) => reread("cidr", text)[1],
  flag: (...argv) => answerWithDemo(argv),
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

/** Makes a Go call with this package, and returns the outcome in the shape of a recorded vector. */
export function answer({ fn, args }: GoCall): GoCall {
  try {
    return { fn, args, want: calls[fn]!(...args) };
  } catch (error) {
    if (error instanceof strconv.NumError) return { fn, args, error: error.kind };
    if (error instanceof ArgumentError) return { fn, args, error: "invalid" };
    throw error;
  }
}
