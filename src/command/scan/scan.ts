import { flagTableOf } from "../compile/flag-table";
import type { CommandNode } from "../compile/command-node";
import type { FlagTable } from "../compile/scope";
import type { FlagName } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { defaultChildOf } from "../compile/tree";
import { findName, isHelpCommand, keptSpellings } from "./default-command";
import { FlagReader, POSITIONAL } from "./flag-reader";
import type { ArgvOccurrence } from "./occurrence";

export type { Scan };

const NO_USES: readonly ArgvOccurrence[] = [];

/**
 * A line that names its command reads as it would with no default command. One that would then be
 * refused, for a parent's flag that the child redefines, may still give that flag to the child.
 */
export function scanArgv(root: CommandNode, argv: readonly string[]): Scan {
  const scan = new Scan(root, argv, false);
  if (scan.shadowed.length === 0) return scan;
  const early = new Scan(root, argv, true);
  const isAlike =
    early.command === scan.command &&
    early.positionalIndexes.join() === scan.positionalIndexes.join();
  return isAlike && early.errors.count === 0 ? early : scan;
}

/** The result has no room for a parent's value under a key that the child gave another type. */
function shadowedIn(
  uses: readonly ArgvOccurrence[],
  { shadowed, byKey }: FlagTable,
): ArgvOccurrence[] {
  const last = new Map(uses.map((occurrence) => [occurrence.flag.index, occurrence]));
  return shadowed.flatMap(({ key, index }) =>
    last.has(byKey.get(key)?.index ?? -1) ? [] : (last.get(index) ?? []),
  );
}

/** argv as a command, its uses and its words, each with its place. It converts no value. */
class Scan extends FlagReader {
  /** The last command that the line names. `level` is the one that takes the line. */
  namedCommand: CommandNode;
  /** The positional words, and where in argv each stands. */
  readonly positionals: unknown[] = [];
  readonly positionalIndexes: number[] = [];
  /** Where flags ended: at `--`, or else under `flagsFirst` and `verbatim` at the first positional word. */
  flagsEnd: number | undefined = undefined;
  /** Whether the line has the command `help`. */
  asksForHelp = false;
  /** The last use of each flag of a parent that the command has redefined, and not given again. */
  readonly shadowed: readonly ArgvOccurrence[];
  /** Whether an unknown command left the rest of argv unreadable. */
  hasUnknownCommand = false;
  /** In a verbatim command, where its words start. */
  private verbatimFrom: number;

  constructor(
    root: CommandNode,
    readonly argv: readonly string[],
    private readonly prefersEarly: boolean,
  ) {
    super(root, argv);
    this.namedCommand = root;
    this.verbatimFrom = argv.length;
    if (root.options.defaultCommand ?? root.options.verbatim) this.enter(root, 0, 0);
    for (let index = 0; index < argv.length; index++) index = this.readWord(index);
    const table = flagTableOf(this.command);
    this.shadowed = table.shadowed.length > 0 ? shadowedIn(this.occurrences, table) : NO_USES;
  }

  private readWord(index: number): number {
    const word = this.unread[index];
    if (word === undefined && this.argv[index] !== undefined) {
      this.nameTable = flagTableOf(this.command).nameTable;
      return index;
    }
    if (index >= this.verbatimFrom) this.flagsEnd ??= index;
    if (this.flagsEnd !== undefined) return this.addWord(index);
    const commands = this.positionals.length === 0 ? this.command.commands : undefined;
    const last = this.readFlags(index, commands);
    if (last !== POSITIONAL) return last;
    if (word === "--") return this.endFlags(index);
    return commands && (commands.size > 0 || this.asksForHelp)
      ? this.readCommand(index)
      : this.addWord(index);
  }

  private endFlags(index: number): number {
    if (this.asksForHelp) return index;
    this.flagsEnd = index;
    return this.command.rest ? this.argv.length : index;
  }

  private addWord(index: number): number {
    this.positionals.push(this.argv[index]);
    this.positionalIndexes.push(index);
    if (this.command.options.flagsFirst) this.flagsEnd ??= index;
    return index;
  }

  private readCommand(index: number): number {
    const child = this.command.commands.get(this.argv[index] ?? "");
    if (child) this.enter((this.namedCommand = child), index + 1, index + 1);
    else if (this.command.args.max > 0 && !this.asksForHelp) return this.addWord(index);
    else if (isHelpCommand(this.command, this.argv[index])) this.asksForHelp = true;
    else return this.giveUp(index);
    return index;
  }

  /** Its flags are read from `start`. `first` is the place after its name, or for a default its first word. */
  private enter(
    command: CommandNode,
    start: number,
    first: number,
    kept: [string, FlagName][] = [],
  ): void {
    const { nameTable, byKey } = flagTableOf(command);
    const inherited = kept.filter(([, { flag }]) => byKey.get(flag.key) === flag);
    this.command = command;
    this.nameTable = kept.length > 0 ? new Map([...nameTable, ...inherited]) : nameTable;
    if (command.options.verbatim && !this.asksForHelp) this.verbatimFrom = first;
    const fallback = defaultChildOf(command);
    if (!fallback || this.asksForHelp) return;
    const { index, isEarly } = findName(command, this.unread, start, this.prefersEarly);
    if (!isEarly) return;
    const child = command.commands.get(this.unread[index] ?? "");
    if (child) [this.namedCommand, this.unread] = [child, this.unread.with(index, undefined)];
    this.enter(
      child ?? fallback,
      start,
      child ? index + 1 : index,
      child ? [...keptSpellings(command), ...kept] : kept,
    );
  }

  private giveUp(index: number): number {
    const { command, nameTable, argv } = this;
    this.errors.add({ kind: "unknown-command", command, nameTable, index });
    this.hasUnknownCommand = true;
    for (let later = index; later < argv.length && argv[later] !== "--"; later++) {
      const flag = nameTable.get(argv[later] ?? "")?.flag;
      if (flag?.index === HELP) this.addUse(flag, "bare", later);
    }
    return argv.length;
  }
}
