// `cli.stringify()` turns a parsed result back into argv. This file does the last step of writing:
// it puts the flags, the command names and the positional arguments in an order that the parser
// will read correctly, such as `--host=a push --force -- -odd.txt`.

import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { selfAndAncestors } from "../compile/tree";

/** Arguments that stay together in argv, such as a flag and its values: `["--at", "1", "2"]`. */
export interface ArgvFragment {
  /** The fragment goes after this command's name, and before the name of its subcommand. */
  readonly command: CommandNode;
  readonly args: readonly string[];
  /** The fragments of one command are written in ascending order of this number. */
  readonly sortKey: number;
}

/**
 * Builds the whole argv that runs `command`, including the names of its parent commands.
 * `positionals` has the positional arguments that are in no fragment. `rest` has the arguments that
 * go after `--`, for a command that declares them with its `rest` option.
 *
 * `positionals` normally has every positional argument. The exception is a command with
 * `uses: true`, whose result records the order of flags and positional arguments. There, a
 * positional argument that came before a flag is passed as a fragment, so that it keeps its place.
 */
export function arrangeArgv(
  command: CommandNode,
  fragments: readonly ArgvFragment[],
  positionals: readonly string[],
  rest: readonly string[],
): string[] {
  const prefix = argumentsUpToName(command, fragments);
  // With the option `verbatim`, every argument after the command's name is positional, so no flag
  // can go there.
  if (command.options.verbatim) return [...prefix, ...positionals];

  const ownFragments = fragments
    .filter((fragment) => fragment.command === command)
    .sort((left, right) => left.sortKey - right.sortKey);
  const flags = ownFragments.flatMap(({ args }) => args);
  if (command.rest) {
    // For this command `--` starts `rest`, so it cannot separate the flags from the positional
    // arguments. The positional arguments therefore go first, where no flag can take them as
    // values. With `uses: true` they go last instead, to keep the order that the result records.
    const middle = command.hasUses ? [...flags, ...positionals] : [...positionals, ...flags];
    return [...prefix, ...middle, ...(rest.length > 0 ? ["--"] : []), ...rest];
  }

  // `--` keeps a positional argument from being read as a flag's value, a subcommand or a flag.
  const isAmbiguous =
    ownFragments.slice(-1).some(mayTakeNextArgument) ||
    command.commands.size > 0 ||
    positionals.some((argument) => /^[^\w./]/.test(argument));
  const separator = isAmbiguous && positionals.length > 0 ? ["--"] : [];
  return [...prefix, ...flags, ...separator, ...positionals];
}

/**
 * Returns argv up to and including the command's own name. Each parent command contributes its
 * flags and then the name of its subcommand, as in `--host=a remote --verbose add`.
 */
function argumentsUpToName(command: CommandNode, fragments: readonly ArgvFragment[]): string[] {
  const names = command.path.split(" ");
  const parents = selfAndAncestors(command).slice(1).reverse();
  return parents.flatMap((parent, depth) => {
    // Among fragments with the same `sortKey`, a flag that could take the next argument as its
    // value goes first. If it came last, it could take the subcommand's name.
    const sorted = fragments
      .filter((fragment) => fragment.command === parent)
      .sort(
        (left, right) =>
          left.sortKey - right.sortKey ||
          Number(mayTakeNextArgument(right)) - Number(mayTakeNextArgument(left)),
      );
    return [...sorted.flatMap(({ args }) => args), names[depth] ?? ""];
  });
}

/**
 * Whether the parser could read the argument after a fragment as one more value for its flag. That
 * can happen when the flag's value is optional and was not written. It can also happen to a flag
 * with `takes: "many"`, which takes every argument up to the next flag.
 */
export function mayTakeNextArgument({ command, args }: ArgvFragment): boolean {
  const { nameTable } = flagTableOf(command);
  const lastFlag = nameTable.get(args.at(-1) ?? "")?.flag;
  if (lastFlag?.bare !== undefined || lastFlag?.shape.accepts === "boolean") return true;
  return args.some((argument) => nameTable.get(argument)?.flag.options.takes === "many");
}
