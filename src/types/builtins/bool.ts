import { readBool } from "../../strconv/read-bool";
import { defineBuiltin } from "../plugin";
import { expectType } from "./expect-type";

function adviceFor(text: string): string {
  if (/^(?:y|yes|on|enabled?|true)$/i.test(text)) return 'write "true"';
  if (/^(?:n|no|off|disabled?|false)$/i.test(text)) return 'write "false"';
  return 'write "true" or "false"';
}

const plugin = defineBuiltin({
  code: "b",
  name: "bool",
  choices: ["true", "false"],
  tsType: "boolean",
  parse(text) {
    const value = readBool(text);
    if (value === undefined) throw new Error(adviceFor(text));
    return value;
  },
  format(value) {
    expectType(typeof value === "boolean", "true or false");
    return String(value);
  },
});

/**
 * The type `b`: a boolean. `isSwitch` means that a flag of this type takes no value, as in
 * `--force`.
 *
 * Such a flag is `false` if the user leaves it out, whereas most other flags with no default are
 * `undefined`. `isSwitch` has the literal type `true` so that the compiler can tell the two apart.
 */
export const bool: typeof plugin & { readonly isSwitch: true } = { ...plugin, isSwitch: true };
