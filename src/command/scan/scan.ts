import { tableOf } from "../compile/flag-table";
import type { Level } from "../compile/command-node";
import type { FlagTable } from "../compile/scope";
import type { Spelling } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { defaultChildOf } from "../compile/tree";
import { findName, isHelpCommand, keptSpellings } from "./default-command";
import { FlagReader, POSITIONAL } from "./flag-reader";
import type { ArgvUse } from "./occurrence";

export type { Scan };

const NO_USES: readonly ArgvUse[] = [];

/**
 * A line that names its command reads as it would with no default command. One that would then be
 * refused, for a parent's flag that the child redefines, may still give that flag to the child.
 */
export function scanLine(root: Level, argv: readonly string[]): Scan {
  const scan = new Scan(root, argv, false);
  if (scan.shadowed.length === 0) return scan;
  const early = new Scan(root, argv, true);
  const isAlike = early.level === scan.level && early.positions.join() === scan.positions.join();
  return isAlike && early.faults.count === 0 ? early : scan;
}

/** The result has no room for a parent's value under a key that the child gave another type. */
function shadowedIn(uses: readonly ArgvUse[], { shadowed, byKey }: FlagTable): ArgvUse[] {
  const last = new Map(uses.map((use) => [use.flag.index, use]));
  return shadowed.flatMap(({ key, index }) =>
    last.has(byKey.get(key)?.index ?? -1) ? [] : (last.get(index) ?? []),
  );
}

/** argv as a command, its uses and its words, each with its place. It converts no value. */
class Scan extends FlagReader {
  /** The last command that the line names. `level` is the one that takes the line. */
  named: Level;
  /** The positional words, and where in argv each stands. */
  readonly words: unknown[] = [];
  readonly positions: number[] = [];
  /** Where flags ended: at `--`, or else under `flagsFirst` and `verbatim` at the first positional word. */
  flagsEnd: number | undefined = undefined;
  /** Whether the line has the command `help`. */
  asksForHelp = false;
  /** The last use of each flag of a parent that the command has redefined, and not given again. */
  readonly shadowed: readonly ArgvUse[];
  /** Whether an unknown command left the rest of argv unreadable. */
  lost = false;
  /** In a verbatim command, where its words start. */
  private verbatimFrom: number;

  constructor(
    root: Level,
    readonly argv: readonly string[],
    private readonly prefersEarly: boolean,
  ) {
    super(root, argv);
    this.named = root;
    this.verbatimFrom = argv.length;
    if (root.options.defaultCommand ?? root.options.verbatim) this.enter(root, 0, 0);
    for (let index = 0; index < argv.length; index++) index = this.readWord(index);
    const table = tableOf(this.level);
    this.shadowed = table.shadowed.length > 0 ? shadowedIn(this.uses, table) : NO_USES;
  }

  private readWord(index: number): number {
    const word = this.unread[index];
    if (word === undefined && this.argv[index] !== undefined) {
      this.spellings = tableOf(this.level).spellings;
      return index;
    }
    if (index >= this.verbatimFrom) this.flagsEnd ??= index;
    if (this.flagsEnd !== undefined) return this.addWord(index);
    const commands = this.words.length === 0 ? this.level.commands : undefined;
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
    return this.level.rest ? this.argv.length : index;
  }

  private addWord(index: number): number {
    this.words.push(this.argv[index]);
    this.positions.push(index);
    if (this.level.options.flagsFirst) this.flagsEnd ??= index;
    return index;
  }

  private readCommand(index: number): number {
    const child = this.level.commands.get(this.argv[index] ?? "");
    if (child) this.enter((this.named = child), index + 1, index + 1);
    else if (this.level.args.max > 0 && !this.asksForHelp) return this.addWord(index);
    else if (isHelpCommand(this.level, this.argv[index])) this.asksForHelp = true;
    else return this.giveUp(index);
    return index;
  }

  /** Its flags are read from `start`. `first` is the place after its name, or for a default its first word. */
  private enter(level: Level, start: number, first: number, kept: [string, Spelling][] = []): void {
    const { spellings, byKey } = tableOf(level);
    const inherited = kept.filter(([, { flag }]) => byKey.get(flag.key) === flag);
    this.level = level;
    this.spellings = kept.length > 0 ? new Map([...spellings, ...inherited]) : spellings;
    if (level.options.verbatim && !this.asksForHelp) this.verbatimFrom = first;
    const fallback = defaultChildOf(level);
    if (!fallback || this.asksForHelp) return;
    const { index, isEarly } = findName(level, this.unread, start, this.prefersEarly);
    if (!isEarly) return;
    const child = level.commands.get(this.unread[index] ?? "");
    if (child) [this.named, this.unread] = [child, this.unread.with(index, undefined)];
    this.enter(
      child ?? fallback,
      start,
      child ? index + 1 : index,
      child ? [...keptSpellings(level), ...kept] : kept,
    );
  }

  private giveUp(index: number): number {
    const { level, spellings, argv } = this;
    this.faults.add({ kind: "unknown-command", level, spellings, index });
    this.lost = true;
    for (let later = index; later < argv.length && argv[later] !== "--"; later++) {
      const flag = spellings.get(argv[later] ?? "")?.flag;
      if (flag?.index === HELP) this.addUse(flag, "alone", later);
    }
    return argv.length;
  }
}
