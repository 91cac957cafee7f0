export const PREFIX_BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

/** Larger than any 64-bit value, so a caller's range check refuses it. */
const BEYOND_64_BITS = 1n << 65n;

export interface DigitRun {
  /** Stops growing once past 64 bits, which keeps a long run linear. */
  readonly magnitude: bigint;
  /** Where the first character that is not part of the run stands. */
  readonly end: number;
}

/** Reads the digits of `base` that `text` starts with, passing over underscores if allowed. */
export function readDigits(text: string, base: number, underscores: boolean): DigitRun {
  const radix = BigInt(base);
  let magnitude = 0n;
  let end = 0;
  for (; end < text.length; end++) {
    const character = text.charAt(end);
    if (underscores && character === "_") continue;
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) break;
    if (magnitude < BEYOND_64_BITS) magnitude = magnitude * radix + BigInt(digit);
  }
  return { magnitude, end };
}

/** Whether each underscore of a number has a digit after it, and a digit or base prefix before. */
export function underscoresSeparateDigits(text: string): boolean {
  const misplaced = /^[+-]?0x/i.test(text)
    ? /(?<![\da-fx])_|_(?![\da-f])/i
    : /(?<!\d|^[+-]?0[bo])_|_(?!\d)/i;
  return !misplaced.test(text);
}
