import type { FloatBits } from "../../strconv/decimal";
import { readComplex, type Complex } from "../../strconv/read-complex";
import { writeComplex } from "../../strconv/write-decimal";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";
import { float32, float64 } from "./float";

/** Builds the converter for complex numbers whose real and imaginary parts have the type `part`. */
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
    pair: { part, join: (re, im) => ({ re, im }) },
  };
}

const complex64: Converter<Complex> = {
  ...complexConverter(float32, 32),
  json: ({ re, im }) => ({ re: float32.json(re), im: float32.json(im) }),
};

/** The type `c`: a complex number such as `1+2i`. `c64` has 32-bit parts, and `c128` is `c`. */
export const complex = defineBuiltin({
  code: "c",
  ...complexConverter(float64, 64),
  bits: [128],
  sizes: { 64: complex64 },
});
