import { defineBuiltin } from "../plugin";
import { expectType } from "./expect-type";

/**
 * The type `s`, which accepts any argument unchanged.
 *
 * A format declares each argument with a type code: `name:s` declares a string called `name`.
 */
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
