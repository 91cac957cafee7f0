import { flagTableOf } from "../command/compile/flag-table";
import { selfAndAncestors } from "../command/compile/tree";
import type { ParseSuccess } from "../command/resolve/read-command-line";
import type { Lifetime } from "./lifetime";

/**
 * Runs the command that the user named. A command may have a `setup` function, which prepares what
 * its own handler and those of its subcommands need, such as a connection. For `ship remote add`,
 * this calls the `setup` of `ship`, `remote` and `add`, and then the `run` handler of `add`. Each
 * function gets, as `context`, the merged objects that the earlier ones returned.
 *
 * Resolves to what the handler returned. After an interrupt such as Ctrl-C, no further function is
 * started.
 *
 * `lifetime` runs each function as one step, and records in `lifetime.interrupt` whether the
 * program has been interrupted.
 */
export async function runSetupsAndHandler(
  success: ParseSuccess,
  lifetime: Lifetime,
): Promise<unknown> {
  const { result, state } = success;
  const { command } = state.scan;
  const given = givenFlags(success);
  let context = {};
  for (const { options } of selfAndAncestors(command).reverse()) {
    if (!options.setup) continue;
    const added = await lifetime.runStep((invocation) => options.setup?.(result, invocation), {
      context,
      given,
    });
    if (lifetime.interrupt) return undefined;
    if (typeof added === "object") context = { ...context, ...added };
  }
  return lifetime.runStep((invocation) => command.options.run?.(result, invocation), {
    context,
    given,
  });
}

/**
 * Returns the values of the flags that were set in argv, the environment, a config or a prompt.
 * Flags that only have their default are left out.
 */
function givenFlags({ state, result }: ParseSuccess): Record<string, unknown> {
  const given = flagTableOf(state.scan.command).flags.filter(({ index }) => state.values[index]);
  return Object.fromEntries(given.map(({ key }) => [key, result.flags[key]]));
}
