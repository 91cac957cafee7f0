import { defineBuiltin } from "../plugin";
import { expectType } from "./expect-type";

/** The string type, with the code `s`, as in `name:s`. It accepts any argument unchanged. */
export const string = defineBuiltin({
  code: "s",
  name: "string",
  tsType: "string",
  parse: (text) => text,
  format(value) {
    expectType(typeof value === "string", "a string");
    return value;
  },
});
