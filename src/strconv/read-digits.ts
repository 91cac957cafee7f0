// Reads the digits of a number, for the parsers of integers, floats and durations. A number may
// have a prefix that chooses its base, as in `0xff`, and underscores between digits, as in `1_000`.

/** The base for the letter in each of the prefixes `0b`, `0o` and `0x`. */
export const PREFIX_BASES: Readonly<Record<string, number>> = { b: 2, o: 8, x: 16 };

/** A value that is too large for any 64-bit type, so it fails every range check. */
const BEYOND_64_BITS = 1n << 65n;

/** The digits at the start of a string. */
export interface DigitRun {
  /**
   * The value of the digits. Once the value is too large for 64 bits, further digits are not added
   * to it, so that a very long input takes only linear time.
   */
  readonly magnitude: bigint;
  /** The index of the first character after the digits. */
  readonly end: number;
}

/**
 * Reads the digits at the start of `text`: `"12px"` in base 10 gives `{ magnitude: 12n, end: 2 }`.
 * Skips underscores if they are allowed.
 */
export function readDigits(text: string, base: number, allowUnderscores: boolean): DigitRun {
  const radix = BigInt(base);
  let magnitude = 0n;
  let end = 0;
  for (; end < text.length; end++) {
    const character = text.charAt(end);
    if (allowUnderscores && character === "_") continue;
    const digit = Number.parseInt(character, base);
    if (Number.isNaN(digit)) break;
    if (magnitude < BEYOND_64_BITS) magnitude = magnitude * radix + BigInt(digit);
  }
  return { magnitude, end };
}

/**
 * Whether every underscore in a number stands between two digits, or between a base prefix and a
 * digit. `1_000` and `0x_ff` pass, and `_1`, `1_` and `1__0` fail.
 */
export function underscoresSeparateDigits(text: string): boolean {
  const misplaced = /^[+-]?0x/i.test(text)
    ? /(?<![\da-fx])_|_(?![\da-f])/i
    : /(?<!\d|^[+-]?0[bo])_|_(?!\d)/i;
  return !misplaced.test(text);
}
