// A custom type. Try: argform --types examples/percent-type.mjs '[]2pct' 12.5% 80%
import { defineType } from "argform";

export const percent = defineType({
  code: "pct",
  name: "percentage",
  range: "0% to 100%",
  tsType: "number",
  parse(text) {
    if (!/^\d+(\.\d+)?%$/.test(text)) throw new Error("write a number and a percent sign");
    const value = Number(text.slice(0, -1));
    if (value > 100) throw new RangeError();
    return value;
  },
  format: (value) => `${value}%`,
});

export default [percent];
