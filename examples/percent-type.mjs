// Defines the type code "pct", for a percentage such as 12.5%.
// Try: argform --types examples/percent-type.mjs '[]2pct' 12.5% 80%
import { defineType } from "argform";

export const percent = defineType({
  code: "pct",
  name: "percentage",
  range: "0% to 100%",
  tsType: "number",
  parse(text) {
    if (!/^\d+(\.\d+)?%$/.test(text)) throw new Error("write a number and a percent sign");
    const value = Number(text.slice(0, -1));
    // For a RangeError, argform writes the message from `range` above.
    if (value > 100) throw new RangeError();
    return value;
  },
  format: (value) => `${value}%`,
});

// The executable's --types flag expects a list of plugins as the default export.
export default [percent];
