import type { FloatBits } from "../../strconv/decimal";
import { readComplex, type Complex } from "../../strconv/read-complex";
import { writeComplex } from "../../strconv/write-decimal";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";
import { float32, float64 } from "./float";

/**
 * Builds the functions that parse and write complex numbers. `part` is the float type of the real
 * and imaginary parts, and `partBits` is its size.
 */
function complexConverter(part: typeof float64, partBits: FloatBits): Converter<Complex> {
  return {
    name: `complex${2 * partBits}`,
    range: `each part ${part.range}`,
    tsType: "{ re: number; im: number }",
    parse(text) {
      const result = readComplex(text, partBits);
      if (!result) throw new Error("write it as 1+2i, with no spaces");
      if (result.overflow) throw new RangeError();
      return result.value;
    },
    format(value) {
      expectType("re" in Object(value), "{ re, im }");
      return writeComplex(value, part.format);
    },
    // A complex number may also be given as two positional arguments: `1 2` means 1+2i.
    pair: { part, join: (re, im) => ({ re, im }) },
  };
}

const complex64: Converter<Complex> = {
  ...complexConverter(float32, 32),
  json: ({ re, im }) => ({ re: float32.json(re), im: float32.json(im) }),
};

/**
 * The type `c`: a complex number such as `1+2i`. A bit size counts both parts: `c64` has two
 * 32-bit floats, and `c128` has two 64-bit floats. Plain `c` is the same as `c128`.
 */
export const complex = defineBuiltin({
  code: "c",
  ...complexConverter(float64, 64),
  bits: [128],
  sizes: { 64: complex64 },
});
