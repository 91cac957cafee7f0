import { defineBuiltin } from "../plugin";
import { expectType } from "./expect-type";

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
