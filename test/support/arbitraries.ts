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

const piece = <Text extends string>(...choices: Text[]) => fc.constantFrom(...choices);

const specifierText = fc
  .tuple(
    piece("", "", "", "[]", "[]1", "[]3", "[]17", "[]..", "[]1..", "[]2..4", "[]..2", "[]2..2"),
    piece("", "", "*"),
    fc.oneof(
      piece("i", "i8", "i64", "ui", "ui16", "ui64", "r", "by", "f", "f32", "c", "c64", "b", "s"),
      piece("i(1|2)", "i64(..9)", "f(0..1.5)", "s(x)", 's("x y")', "by(1..)=3 ", 's="" ', "s=a:b "),
    ),
  )
  .map((parts) => parts.join(""));

/** Format strings that are mostly valid. Some have a list with a default, or too many variable lengths. */
export const likelyFormat = fc.oneof(
  fc
    .array(fc.tuple(specifierText, piece("", " ")), { minLength: 1, maxLength: 5 })
    .map((all) => all.flat().join("").trim()),
  fc
    .array(fc.tuple(piece(":", ":", "?:"), specifierText), { minLength: 1, maxLength: 4 })
    .map((all) => all.map((parts, index) => `n${index}${parts.join("")}`).join(" ")),
);

export const anyFormat = fc.oneof(
  likelyFormat,
  textOf([..."[]*.:? \n0138iusbyfcrx_-%", "[]", "..", "a:", "b?:", "64", "int", "__proto__"]),
  anyText,
);

/** Format strings that probe the syntax of constraints and defaults, valid or not. */
export const constrainedFormat = fc
  .tuple(
    piece("s", "n:s"),
    piece("(", "(", "=", '("'),
    textOf([...'()|.="\\ x:', ".."], 6),
    piece("", ")"),
  )
  .map((parts) => parts.join(""));
