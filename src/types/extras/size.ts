import { decimalOfText } from "../../strconv/decimal";
import { defineType } from "..";

/** The first letters of kilo, mega, giga, tera, peta and exa. */
const PREFIXES = "kmgtpe";

/**
 * The type `size`: an amount of data such as `512`, `10kB` or `1.5GiB`, returned as a number of
 * bytes. `kB` is 1000 bytes and `KiB` is 1024. `10k` is rejected, because it could mean either.
 */
export const size = defineType({
  code: "size",
  name: "size",
  range: `0 to ${Number.MAX_SAFE_INTEGER} bytes`,
  tsType: "number",
  parse(text) {
    const [, amount, prefix = "", binary, byte] =
      /^(\d+(?:\.\d+)?|\.\d+)(?: ?(?=[a-z])(?:([kmgtpe])(i)?)?(b)?)?$/i.exec(text) ?? [];
    if (amount === undefined)
      throw new Error("write a number of bytes, or a number with a unit such as kB, MB or GiB");
    if (prefix && !binary && !byte) {
      const letter = prefix.toUpperCase();
      const decimal = letter === "K" ? "kB" : `${letter}B`;
      throw new Error(`write ${decimal} for powers of 1000, or ${letter}iB for powers of 1024`);
    }
    const power = prefix ? PREFIXES.indexOf(prefix.toLowerCase()) + 1 : 0;
    return wholeBytes(amount, (binary ? 1024n : 1000n) ** BigInt(power));
  },
  format(bytes) {
    if (!Number.isInteger(bytes)) throw new TypeError("expected a whole number of bytes");
    return String(BigInt(bytes));
  },
});

/** Multiplies a decimal by a unit exactly. Throws unless the product is a safe integer. */
function wholeBytes(amount: string, unit: bigint): number {
  const { digits, point } = decimalOfText(amount);
  // `point` is the number of digits before the decimal point. A safe integer has at most 16.
  const decimalPlaces = digits.length - point;
  if (point > 16) throw new RangeError();
  // An amount with n decimal places gives whole bytes only if 2 ** n or 5 ** n divides the unit. No
  // unit is larger than EiB, which is 2 ** 60 bytes, so n cannot be more than 60. Rejecting a
  // longer amount without computing it avoids arithmetic on huge bigints.
  if (decimalPlaces <= 60) {
    const scaled = BigInt(digits) * unit * 10n ** BigInt(Math.max(-decimalPlaces, 0));
    const divisor = 10n ** BigInt(Math.max(decimalPlaces, 0));
    if (scaled / divisor > Number.MAX_SAFE_INTEGER) throw new RangeError();
    if (scaled % divisor === 0n) return Number(scaled / divisor);
  }
  throw new Error("that is not a whole number of bytes; use a smaller unit");
}
