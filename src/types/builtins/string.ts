import { defineBuiltin } from "../plugin";
import { expectType } from "./expect-type";

// A format declares each argument with a type code: `name:s` declares a string called `name`.
/** The type `s`, which accepts any argument unchanged. */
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
