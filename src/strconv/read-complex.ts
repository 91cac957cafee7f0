import type { FloatBits } from "./decimal";
import { overflowed, readFloat } from "./read-float";

export interface Complex {
  re: number;
  im: number;
}

/** Reads `1`, `2i` or `1+2i`, with or without parentheses. `bits` is the size of each part. */
export function readComplex(
  text: string,
  bits: FloatBits,
): { value: Complex; overflow: boolean } | undefined {
  const [realText, imaginaryText] = splitParts(/^\((.*)\)$/.exec(text)?.[1] ?? text);
  const re = readFloat(realText, bits);
  const im = readFloat(imaginaryText, bits);
  if (re === undefined || im === undefined) return undefined;
  return { value: { re, im }, overflow: overflowed(realText, re) || overflowed(imaginaryText, im) };
}

function splitParts(text: string): [real: string, imaginary: string] {
  if (!text.endsWith("i")) return [text, "0"];
  const body = text.slice(0, -1);
  // The parts meet at the first sign that neither leads the text nor belongs to an exponent.
  const joint = body.search(/(?<=[^ep])[+-]/i);
  if (joint < 0) return ["0", body];
  // A joining plus is not the part's own sign: `1+NaNi` and `1+-2i` are valid, `1++2i` is not.
  return [body.slice(0, joint), body.slice(joint).replace(/^\+(?!\+)/, "")];
}
