import fc from "fast-check";
import "./seed";

/** Text made of the given pieces, which reaches the corners of a syntax that random text misses. */
export function textOf(pieces: string[], maxLength = 8) {
  return fc.array(fc.constantFrom(...pieces), { maxLength }).map((chosen) => chosen.join(""));
}

export const prototypeNames = ["__proto__", "constructor", "toString", "hasOwnProperty"];

export const anyText = fc.oneof(
  fc.string(),
  fc.string({ unit: "binary" }),
  fc.constantFrom(...prototypeNames),
  textOf(["\x1b[31m", "\r", "\n", "\u202e", "\x9b", "\ud800", "世", "😀", " ", "a"]),
);

export const numberText = textOf(
  "0 1 7 9 00 255 65536 9223372036854775808 _ . e E p P + - 0x 0X 0b 0o f a z Inf infinity NaN i ( )".split(
    " ",
  ),
  6,
);
