import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { selfAndAncestors } from "../compile/tree";

/** Arguments that stay together in argv, such as `["--at", "1", "2"]`. */
export interface Fragment {
  /** The fragment goes after this command's name, and before the name of its subcommand. */
  readonly command: CommandNode;
  readonly args: readonly string[];
  /** The fragments of one command are written in ascending order of this number. */
  readonly sortKey: number;
}

/**
 * Builds the argv for `command` from the names on its path, the fragments, the positional arguments
 * that are in no fragment, and the arguments for the command's `rest`.
 */
export function arrangeArgv(
  command: CommandNode,
  fragments: readonly Fragment[],
  positionals: readonly string[],
  rest: readonly string[],
): string[] {
  const prefix = argumentsUpToName(command, fragments);
  if (command.options.verbatim) return [...prefix, ...positionals];

  const ownFragments = fragments
    .filter((fragment) => fragment.command === command)
    .sort((left, right) => left.sortKey - right.sortKey);
  const flags = ownFragments.flatMap(({ args }) => args);
  if (command.rest) {
    // Here `--` starts `rest`, so it cannot separate the flags from the positional arguments. Those
    // go first, where no flag can take them as values, unless `uses` has fixed the order.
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

/** Returns argv up to and including the command's own name: each parent's flags, then the next name. */
function argumentsUpToName(command: CommandNode, fragments: readonly Fragment[]): string[] {
  const names = command.path.split(" ");
  const parents = selfAndAncestors(command).slice(1).reverse();
  return parents.flatMap((parent, depth) => {
    // A flag that could take the subcommand's name as its value is moved away from that name.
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
 * can happen when the flag's value is optional and was not written, and with `takes: "many"`.
 */
export function mayTakeNextArgument({ command, args }: Fragment): boolean {
  const { nameTable } = flagTableOf(command);
  const lastFlag = nameTable.get(args.at(-1) ?? "")?.flag;
  if (lastFlag?.bare !== undefined || lastFlag?.shape.accepts === "boolean") return true;
  return args.some((argument) => nameTable.get(argument)?.flag.options.takes === "many");
}
