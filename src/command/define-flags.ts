import type { Options } from "../runtime/compile";
import { asDeclared } from "../types/as-declared";
import type { Builtins } from "../types/builtins";
import { checkSubcommandAlone } from "./compile/program";
import type { DraftFlags } from "./infer/draft";
import type { ValidFlags } from "./infer/expected";

/**
 * Checks flags that several commands share, and returns them with their exact types. Spread the
 * result into each command's `flags`. If the flags use custom argument types, pass `{ types }` as
 * the second argument.
 *
 * The type of a flag's value is inferred from the exact text of its `type`: `"[]..s"`, a list of
 * strings, gives `string[]`. In a plain object, TypeScript widens that text to `string`, and the
 * value becomes `unknown`. `defineFlags` keeps the exact text.
 *
 * @example
 * ```ts
 * import { command, defineFlags } from "argform";
 *
 * const shared = defineFlags({ tag: { type: "[]..s", short: "t" } });
 * const cli = command({ flags: { ...shared, force: "b" } });
 * console.log(cli.parse(["-t", "a"]).flags.tag); // [ 'a' ]
 * ```
 */
export function defineFlags<const Flags extends DraftFlags, Table = Builtins>(
  flags: ValidFlags<Flags, NoInfer<Table>>,
  options?: Options<Table>,
): Flags {
  checkSubcommandAlone("defineFlags", { flags: asDeclared(flags) }, options?.types);
  return asDeclared(flags);
}
